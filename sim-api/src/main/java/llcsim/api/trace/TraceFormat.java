package llcsim.api.trace;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalInt;
import llcsim.api.Provider;
import llcsim.api.Settings;

/** Recognises and reads one kind of trace file. The host has already undone any compression. */
public interface TraceFormat extends Provider {
  /**
   * Whether a file is in this format. Formats from plugins are asked before the built-in ones.
   *
   * @param fileName the name without its folder
   * @param head the first 64 KB of the content, or all of it if it is shorter
   */
  boolean recognises(String fileName, byte[] head);

  /**
   * Starts reading at the first byte. The host closes the stream.
   *
   * @return an {@link InstructionReader} or an {@link AccessReader}
   */
  TraceReader open(InputStream content, Settings settings) throws IOException;

  /** The bytes in a record, if the file is nothing but equal records. It allows early checks. */
  default OptionalInt recordSize() {
    return OptionalInt.empty();
  }
}
