package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import llcsim.api.AccessType;
import llcsim.api.Parameter;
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

  /** Version 1 has no mark. A later one will open with this line. */
  private static final Pattern LATER_VERSION =
      Pattern.compile("\\W*# llc-stream version ([2-9]|[1-9]\\d+)\\s*");

  @Override
  public String name() {
    return "llc-stream";
  }

  @Override
  public String description() {
    return "LLC accesses as text: cpu TYPE pc address";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Radix.DECIMAL);
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return TextDetector.finds(fileName, head, TextDetector.Shape.LLC_STREAM);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    return new Accesses(content, new Radix(name(), settings));
  }

  static boolean fits(TextLines line) {
    return line.fields() > 1
        && (typeOf(line) != null
            || (line.fields() == 4
                && line.isDecimal(0)
                && line.digits(0) <= 2
                && line.after(0) != ':'
                && !line.isHex(1)
                && line.isHex(2)
                && line.isHex(3)));
  }

  private static @Nullable AccessType typeOf(TextLines line) {
    for (AccessType type : TYPES) {
      if (line.is(1, type.name())) {
        return type;
      }
    }
    return null;
  }

  private static final class Accesses extends LineReader implements AccessReader {
    private final Radix radix;
    private boolean started;

    Accesses(InputStream content, Radix radix) throws IOException {
      super(content);
      this.radix = radix;
    }

    @Override
    public boolean next(AccessRecord access) throws IOException {
      while (lines.next()) {
        if (!started) {
          started = true;
          checkVersion();
        }
        if (lines.isDecimal(0) || !takeHeaderWithPc()) {
          read(access);
          useLine();
          return true;
        }
      }
      return false;
    }

    @Override
    public String place() {
      return lines.place();
    }

    @Override
    public List<String> caveats() {
      return radix.caveats();
    }

    private void checkVersion() throws MalformedTraceException {
      Matcher later = LATER_VERSION.matcher(lines.openingComment());
      if (later.matches()) {
        throw new MalformedTraceException(
            "line 1", "the stream has version " + later.group(1) + "; this llcsim reads version 1");
      }
    }

    private void read(AccessRecord access) throws MalformedTraceException {
      lines.expectFields(4, "cpu TYPE pc address");
      AccessType type = typeOf(lines);
      if (type == null) {
        throw lines.error(
            "the type '" + lines.text(1) + "' is not LOAD, RFO, PREFETCH or WRITEBACK");
      }
      int swap = header().isAddressFirst() ? 1 : 0;
      access.set(
          lines.smallDecimal(0, "cpu"),
          type,
          radix.read(lines, 2 + swap, "pc"),
          radix.read(lines, 3 - swap, "address"));
    }
  }
}
