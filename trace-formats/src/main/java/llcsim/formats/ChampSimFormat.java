package llcsim.formats;

import java.io.InputStream;
import java.util.OptionalInt;
import llcsim.api.Settings;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/** ChampSim's instruction traces: 64-byte records with no header. */
public final class ChampSimFormat implements TraceFormat {
  @Override
  public String name() {
    return "champsim";
  }

  @Override
  public String description() {
    return "ChampSim instruction trace, 64 bytes a record";
  }

  /** Claims any binary file, so that the reader can say what is wrong with one that is no trace. */
  @Override
  public boolean recognises(String fileName, byte[] head) {
    return !TextLines.looksLikeText(head);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) {
    return new ChampSimReader(content);
  }

  @Override
  public OptionalInt recordSize() {
    return OptionalInt.of(ChampSimReader.RECORD_BYTES);
  }
}
