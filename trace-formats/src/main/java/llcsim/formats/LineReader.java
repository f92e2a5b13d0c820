package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceReader;
import org.jspecify.annotations.Nullable;

/** A reader of a text format: it passes over headers, and copies the lines of a cut. */
abstract class LineReader implements TraceReader {
  final TextLines lines;

  private Header header = Header.NONE;
  private String headerToCopy = "";
  private @Nullable OutputStream copy;

  LineReader(InputStream content) throws IOException {
    lines = new TextLines(content);
  }

  /** Notes a header's columns. Returns false if the line is no header. */
  final boolean takeHeader() {
    if (!Header.fits(lines)) {
      return false;
    }
    header = Header.of(lines);
    headerToCopy = header.pc() >= 0 ? lines.whole() + "\n" : "";
    return true;
  }

  /** Takes a header of a format with PCs, so that another column cannot pass for theirs. */
  final boolean takeHeaderWithPc() throws MalformedTraceException {
    boolean taken = takeHeader();
    if (taken && header.pc() < 0 && !header.titles().isEmpty()) {
      throw lines.error("the header names no pc column");
    }
    return taken;
  }

  final Header header() {
    return header;
  }

  /** Says that the current line is part of the record being yielded. */
  final void useLine() throws IOException {
    if (copy != null) {
      if (!headerToCopy.isEmpty()) {
        copy.write(headerToCopy.getBytes(StandardCharsets.UTF_8));
        headerToCopy = "";
      }
      lines.writeTo(copy);
    }
  }

  @Override
  public final boolean copyRecordsTo(OutputStream out) {
    copy = out;
    return true;
  }
}
