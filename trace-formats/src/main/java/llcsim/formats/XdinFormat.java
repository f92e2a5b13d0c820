package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import llcsim.api.Settings;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;
import org.jspecify.annotations.Nullable;

/** Dinero IV's extended format: {@code type address size}. */
public final class XdinFormat implements TraceFormat {
  private static final long LARGEST_ACCESS = 0xFFFF;

  @Override
  public String name() {
    return "xdin";
  }

  @Override
  public String description() {
    return "Dinero IV extended trace: type address size";
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return TextDetector.finds(fileName, head, TextDetector.Shape.XDIN);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    return new CpuLineReader(content) {
      @Override
      boolean parse() throws IOException {
        LineKind kind = kindOf(lines);
        if (kind == null && takeHeader()) {
          return false;
        }
        lines.expectAtLeast(3, "type address size");
        if (kind == null) {
          throw lines.error("the type '" + lines.text(0) + "' is not r, w, i, m, c or v");
        }
        set(kind, lines.hex(1, "address"));
        if (Long.compareUnsigned(lines.hex(2, "size"), LARGEST_ACCESS) > 0
            && kind != LineKind.FLUSH) {
          throw lines.error("the size '" + lines.text(2) + "' is too large for one access");
        }
        return true;
      }
    };
  }

  /** Lackey has I and M lines too, but with a comma before the size alone. */
  static boolean fits(TextLines line) {
    return line.fields() >= 2
        && kindOf(line) != null
        && line.isHex(1)
        && !(LackeyReader.fits(line) && line.after(0) != ',' && line.after(1) == ',');
  }

  private static @Nullable LineKind kindOf(TextLines line) {
    return switch (line.letter(0)) {
      case 'R' -> LineKind.LOAD;
      case 'W' -> LineKind.STORE;
      case 'I' -> LineKind.FETCH;
      case 'M' -> LineKind.MISCELLANEOUS;
      case 'C', 'V' -> LineKind.FLUSH;
      default -> null;
    };
  }
}
