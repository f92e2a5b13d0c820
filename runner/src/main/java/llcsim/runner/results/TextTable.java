package llcsim.runner.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text in aligned columns: the first to the left, the others to the right. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  void add(String label, Stream<String> cells) {
    rows.add(Stream.concat(Stream.of(label.replaceAll("\\p{Cntrl}", "?")), cells).toList());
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
      text.append(String.format("%-" + widths[0] + "s", row.get(0)));
      for (int column = 1; column < widths.length; column++) {
        text.append(String.format("  %" + widths[column] + "s", row.get(column)));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
