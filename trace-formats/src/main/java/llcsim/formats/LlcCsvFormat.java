package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import llcsim.api.AccessType;
import llcsim.api.Settings;
import llcsim.api.trace.AccessReader;
import llcsim.api.trace.AccessRecord;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/** LLC loads of core 0: {@code pc,address} in hexadecimal. A header may give the columns' order. */
public final class LlcCsvFormat implements TraceFormat {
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
    return TextLines.startsWithLine(
            head,
            line -> line.fields() >= 2 && line.hasSeparator() && line.isHex(0) && line.isHex(1))
        && !new LlcStreamFormat().recognises(fileName, head);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    return new Rows(new TextLines(content));
  }

  private static final class Rows implements AccessReader {
    private final TextLines lines;
    private int pcColumn;

    Rows(TextLines lines) {
      this.lines = lines;
    }

    @Override
    public boolean next(AccessRecord access) throws IOException {
      while (lines.next()) {
        if (lines.is(0, "SEP=")) {
          continue;
        }
        lines.expectFields(2, "pc,address");
        if ((isPcTitle(0) || isPcTitle(1)) && !lines.isHex(0) && !lines.isHex(1)) {
          pcColumn = isPcTitle(0) ? 0 : 1;
        } else {
          access.set(
              0, AccessType.LOAD, lines.hex(pcColumn, "pc"), lines.hex(1 - pcColumn, "address"));
          return true;
        }
      }
      return false;
    }

    @Override
    public String place() {
      return lines.place();
    }

    private boolean isPcTitle(int column) {
      return lines.is(column, "PC") || lines.is(column, "IP");
    }
  }
}
