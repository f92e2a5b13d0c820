package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import llcsim.api.Settings;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/** Dinero's traditional format: {@code label address}, each an aligned 4-byte word. */
public final class DinFormat implements TraceFormat {
  private static final LineKind[] BY_LABEL = {
    LineKind.LOAD,
    LineKind.STORE,
    LineKind.FETCH,
    LineKind.MISCELLANEOUS,
    LineKind.FLUSH,
    LineKind.FLUSH
  };

  @Override
  public String name() {
    return "din";
  }

  @Override
  public String description() {
    return "Dinero trace: label address";
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return TextDetector.finds(fileName, head, TextDetector.Shape.DIN);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    return new CpuLineReader(content) {
      @Override
      boolean parse() throws IOException {
        if (!fits(lines) && takeHeader()) {
          return false;
        }
        lines.expectAtLeast(2, "label address");
        long label = lines.hex(0, "label");
        if (label < 0 || label >= BY_LABEL.length) {
          throw lines.error("the label '" + lines.text(0) + "' is not one of 0 to 5");
        }
        set(BY_LABEL[(int) label], lines.hex(1, "address") & ~3L);
        return true;
      }
    };
  }

  static boolean fits(TextLines line) {
    return line.fields() >= 2 && labelOf(line) >= 0 && line.isHex(1);
  }

  /** The label of a line that starts with one, or -1. */
  static int labelOf(TextLines line) {
    int label = line.digits(0) == 1 ? line.lastCharacter(0) - '0' : -1;
    return label >= 0 && label < BY_LABEL.length ? label : -1;
  }
}
