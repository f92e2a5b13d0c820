package llcsim.runner.results;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text in aligned columns: the first few to the left, the others to the right. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final int leftColumns;

  public TextTable(int leftColumns) {
    this.leftColumns = leftColumns;
  }

  /** Users' text must not steer the terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  public void add(String label, Stream<String> cells) {
    rows.add(Stream.concat(Stream.of(label), cells).map(TextTable::printable).toList());
  }

  /** The same table with a row for each column. */
  TextTable transposed() {
    TextTable turned = new TextTable(leftColumns);
    IntStream.range(0, rows.get(0).size())
        .forEach(column -> turned.rows.add(rows.stream().map(row -> row.get(column)).toList()));
    return turned;
  }

  @Override
  public String toString() {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.add(column < leftColumns ? row.get(column) + padding : padding + row.get(column));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
