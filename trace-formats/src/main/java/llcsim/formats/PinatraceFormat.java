package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import llcsim.api.Parameter;
import llcsim.api.Settings;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/**
 * The output of Pin's pinatrace tools: {@code ip: R|W address}, among any fields that users add.
 */
public final class PinatraceFormat implements TraceFormat {
  private static final int LAST_TYPE_FIELD = 4;
  private static final int SHORTEST_BARE_IP = 5;

  /** How glibc prints a null pointer. */
  private static final String NULL = "(NIL)";

  @Override
  public String name() {
    return "pinatrace";
  }

  @Override
  public String description() {
    return "Pin's pinatrace: ip: R|W address";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Radix.DECIMAL);
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return TextDetector.finds(fileName, head, TextDetector.Shape.PINATRACE);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    Radix radix = new Radix(name(), settings);
    return new CpuLineReader(content) {
      @Override
      boolean parse() throws IOException {
        int type = typeField(lines);
        if (type < 0) {
          if (takeHeader()) {
            return false;
          }
          throw lines.unlike("ip: R|W address", "start a comment with #");
        }
        int step = header().namesBoth() && header().isAddressFirst() ? -1 : 1;
        setPc(radix.read(lines, type - step, "ip"));
        set(
            lines.letter(type) == 'R' ? LineKind.LOAD : LineKind.STORE,
            lines.is(type + step, NULL) ? 0 : radix.read(lines, type + step, "address"));
        return true;
      }

      @Override
      public List<String> caveats() {
        return Stream.concat(super.caveats().stream(), radix.caveats().stream()).toList();
      }
    };
  }

  /** A short number with no colon before the type is more likely a core than an ip. */
  static boolean fits(TextLines line) {
    int ip = typeField(line) - 1;
    return ip >= 0
        && line.isHex(ip)
        && (line.after(ip) == ':' || line.digits(ip) >= SHORTEST_BARE_IP)
        && (line.isHex(ip + 2) || line.is(ip + 2, NULL));
  }

  private static int typeField(TextLines line) {
    for (int field = 1; field <= LAST_TYPE_FIELD && field + 1 < line.fields(); field++) {
      if (line.letter(field) == 'R' || line.letter(field) == 'W') {
        return field;
      }
    }
    return -1;
  }
}
