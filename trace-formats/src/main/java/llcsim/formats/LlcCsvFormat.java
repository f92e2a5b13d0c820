package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import llcsim.api.AccessType;
import llcsim.api.Parameter;
import llcsim.api.Settings;
import llcsim.api.trace.AccessReader;
import llcsim.api.trace.AccessRecord;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/**
 * LLC loads of core 0: {@code pc,address} in hexadecimal, or Parrot's {@code type pc address} in
 * decimal, whose type is ignored. A header may give the columns' order, and name further ones.
 */
public final class LlcCsvFormat implements TraceFormat {
  /** More than an access size has, which other formats put after the address. */
  private static final int ADDRESS_DIGITS = 5;

  /** The bits of access sizes, read as hexadecimal. */
  private static final long SIZE_BITS = 0x1FF;

  private static final long SMALLEST_CODE = 0x10000;

  /** Columns without which the results would be wrong. */
  private static final Pattern CORE_OR_TYPE =
      Pattern.compile("(?i)cpu|core|type|kind|write|store|^(op|r.?w)$");

  @Override
  public String name() {
    return "llc-csv";
  }

  @Override
  public String description() {
    return "LLC loads as CSV: pc,address";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Radix.DECIMAL);
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return TextDetector.finds(
        fileName, head, TextDetector.Shape.CSV, TextDetector.Shape.DECIMAL_CSV);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    return new Rows(content, new Radix(name(), settings));
  }

  static boolean fits(TextLines line) {
    return line.fields() >= 2
        && line.isHex(0)
        && line.isHex(1)
        && (line.hasSeparator()
            || (line.fields() == 2 && Math.min(line.digits(0), line.digits(1)) >= ADDRESS_DIGITS));
  }

  static boolean fitsDecimal(TextLines line) {
    return hasDecimalLayout(line) && line.digits(2) >= ADDRESS_DIGITS;
  }

  private static boolean hasDecimalLayout(TextLines line) {
    return line.fields() == 3
        && (line.digits(0) <= 2 || !line.isHex(0))
        && line.isDecimal(1)
        && line.isDecimal(2);
  }

  private static final class Rows extends LineReader implements AccessReader {
    private final Radix radix;
    private boolean started;
    private boolean parrot;
    private boolean ignoresColumns;
    private long pcBits;
    private long addressBits;

    Rows(InputStream content, Radix radix) throws IOException {
      super(content);
      this.radix = radix;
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

    @Override
    public List<String> caveats() {
      List<String> caveats = new ArrayList<>(radix.caveats());
      if (ignoresColumns && !header().others().isEmpty()) {
        caveats.add("these columns are ignored: " + String.join(", ", header().others()));
      }
      if (pcBits >= SMALLEST_CODE && (addressBits & ~SIZE_BITS) == 0 && header().pc() < 0) {
        caveats.add("the columns are read as pc,address, but they look like address,size");
      }
      return caveats;
    }

    private void read(AccessRecord access) throws MalformedTraceException {
      Header header = header();
      if (!started) {
        start(header);
      }
      int pc = header.isAddressFirst() ? 1 : 0;
      if (parrot) {
        lines.expectFields(3, "type pc address");
        access.set(
            0, AccessType.LOAD, lines.decimal(1 + pc, "pc"), lines.decimal(2 - pc, "address"));
      } else if (ignoresColumns) {
        if (lines.fields() != header.titles().size() || !header.namesBoth()) {
          throw lines.unlike(String.join(",", header.titles()), "each column needs one field");
        }
        readColumns(header.pc(), header.address(), access);
      } else {
        if (lines.fields() > 2) {
          throw lines.unlike(
              "pc,address", "name the columns in a header, or start a comment with #");
        }
        lines.expectFields(2, "pc,address");
        readColumns(pc, 1 - pc, access);
      }
    }

    private void start(Header header) throws MalformedTraceException {
      started = true;
      parrot =
          (fitsDecimal(lines) || (hasDecimalLayout(lines) && !lines.hasSeparator()))
              && header.pc() != 0
              && header.address() != 0;
      ignoresColumns = !parrot && lines.fields() > 2 && header.namesBoth();
      for (String title : ignoresColumns ? header.others() : List.<String>of()) {
        if (CORE_OR_TYPE.matcher(title).find()) {
          throw lines.error(
              "every row of llc-csv is a load from core 0, so the column '"
                  + title
                  + "' would be lost; delete it, or write 'cpu TYPE pc address'");
        }
      }
    }

    private void readColumns(int pc, int address, AccessRecord access)
        throws MalformedTraceException {
      access.set(
          0, AccessType.LOAD, radix.read(lines, pc, "pc"), radix.read(lines, address, "address"));
      pcBits |= access.pc();
      addressBits |= access.address();
    }
  }
}
