package llcsim.report.text;

import java.util.ArrayList;
import java.util.List;
import llcsim.core.support.Csv;
import org.jspecify.annotations.Nullable;

/** A CSV file. Each row ends in the version of the format, as in {@code results.csv}. */
public final class Sheet {
  private static final int FORMAT_VERSION = 1;
  private static final int DECIMALS = 6;

  private final StringBuilder text = new StringBuilder();

  public Sheet(List<String> header) {
    List<String> cells = new ArrayList<>(header);
    cells.add("format_version");
    text.append(Csv.line(cells));
  }

  /** NaN is an empty cell. */
  public void add(List<?> row) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (Object cell : row) {
      if (cell instanceof Double real) {
        // Csv would give the same digits through a Formatter, which is slow in a cold JVM.
        cells.add(real.isNaN() ? null : Numbers.rounded(real, DECIMALS));
      } else {
        cells.add(cell);
      }
    }
    cells.add(FORMAT_VERSION);
    text.append(Csv.line(cells));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
