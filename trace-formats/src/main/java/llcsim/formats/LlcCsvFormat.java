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

/**
 * LLC loads of core 0: {@code pc,address} in hexadecimal, or Parrot's {@code type pc address} in
 * decimal, whose type is ignored. A header may give the columns' order.
 */
public final class LlcCsvFormat implements TraceFormat {
  /** More than an access size has, which other formats put in the third field. */
  private static final int DECIMAL_ADDRESS_DIGITS = 5;

  @Override
  public String name() {
    return "llc-csv";
  }

  @Override
  public String description() {
    return "LLC loads as CSV: pc,address";
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return TextDetector.finds(
        fileName, head, TextDetector.Shape.CSV, TextDetector.Shape.DECIMAL_CSV);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    return new Rows(content);
  }

  static boolean fits(TextLines line) {
    return line.fields() >= 2 && line.isHex(0) && line.isHex(1) && line.hasSeparator();
  }

  static boolean fitsDecimal(TextLines line) {
    return hasDecimalLayout(line) && line.digits(2) >= DECIMAL_ADDRESS_DIGITS;
  }

  private static boolean hasDecimalLayout(TextLines line) {
    return line.fields() == 3
        && (line.digits(0) <= 2 || !line.isHex(0))
        && line.isDecimal(1)
        && line.isDecimal(2);
  }

  private static final class Rows extends LineReader implements AccessReader {
    private boolean started;
    private boolean decimal;

    Rows(InputStream content) throws IOException {
      super(content);
    }

    @Override
    public boolean next(AccessRecord access) throws IOException {
      while (lines.next()) {
        if (lines.isHex(0) || hasDecimalLayout(lines) || !takeHeaderWithPc()) {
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

    private void read(AccessRecord access) throws MalformedTraceException {
      if (!started) {
        started = true;
        decimal = fitsDecimal(lines) || (hasDecimalLayout(lines) && !lines.hasSeparator());
      }
      int pc = isAddressFirst() ? 1 : 0;
      if (decimal) {
        lines.expectFields(3, "type pc address");
        access.set(
            0, AccessType.LOAD, lines.decimal(1 + pc, "pc"), lines.decimal(2 - pc, "address"));
      } else {
        lines.expectFields(2, "pc,address");
        access.set(0, AccessType.LOAD, lines.hex(pc, "pc"), lines.hex(1 - pc, "address"));
      }
    }
  }
}
