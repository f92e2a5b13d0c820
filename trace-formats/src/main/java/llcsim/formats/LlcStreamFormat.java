package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import llcsim.api.AccessType;
import llcsim.api.Settings;
import llcsim.api.trace.AccessReader;
import llcsim.api.trace.AccessRecord;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;
import org.jspecify.annotations.Nullable;

/** An LLC access stream: {@code cpu TYPE pc address} on each line, the last two in hexadecimal. */
public final class LlcStreamFormat implements TraceFormat {
  private static final AccessType[] TYPES = AccessType.values();

  @Override
  public String name() {
    return "llc-stream";
  }

  @Override
  public String description() {
    return "LLC accesses as text: cpu TYPE pc address";
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return TextLines.startsWithLine(
        head,
        line ->
            line.fields() > 1
                && (typeOf(line) != null
                    || (line.fields() == 4
                        && line.isHex(0)
                        && !line.isHex(1)
                        && line.isHex(2)
                        && line.isHex(3))));
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    TextLines lines = new TextLines(content);
    return new AccessReader() {
      @Override
      public boolean next(AccessRecord access) throws IOException {
        while (lines.next()) {
          lines.expectFields(4, "cpu TYPE pc address");
          if (!isHeader(lines)) {
            read(lines, access);
            return true;
          }
        }
        return false;
      }

      @Override
      public String place() {
        return lines.place();
      }
    };
  }

  private static void read(TextLines line, AccessRecord access) throws MalformedTraceException {
    AccessType type = typeOf(line);
    if (type == null) {
      throw line.error("the type '" + line.text(1) + "' is not LOAD, RFO, PREFETCH or WRITEBACK");
    }
    access.set(line.smallDecimal(0, "cpu"), type, line.hex(2, "pc"), line.hex(3, "address"));
  }

  private static boolean isHeader(TextLines line) {
    return line.is(1, "TYPE") && line.is(2, "PC");
  }

  private static @Nullable AccessType typeOf(TextLines line) {
    for (AccessType type : TYPES) {
      if (line.is(1, type.name())) {
        return type;
      }
    }
    return null;
  }
}
