package llcsim.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A report, read back as its readers would. */
public record Written(Path file, Document page) {
  private static final Pattern CELL =
      Pattern.compile("\\G(?:\"((?:[^\"]|\"\")*+)\"|([^,\\n]*))([,\\n])");

  static Written by(Path file) throws IOException {
    return new Written(file, Jsoup.parse(file));
  }

  /** Each row's cells by the name of their column. */
  public static List<Map<String, String>> readCsv(Path file) throws IOException {
    List<String> header = new ArrayList<>();
    List<Map<String, String>> rows = new ArrayList<>();
    List<String> cells = header;
    for (Matcher cell = CELL.matcher(Files.readString(file)); cell.find(); ) {
      cells.add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
      if (cell.group(3).equals("\n")) {
        assertThat(cells).hasSameSizeAs(header);
        Map<String, String> row = new LinkedHashMap<>();
        for (int column = 0; column < header.size(); column++) {
          row.put(header.get(column), cells.get(column));
        }
        rows.add(row);
        cells = new ArrayList<>();
      }
    }
    return rows.subList(1, rows.size());
  }

  Path figure(String name) {
    return file.resolveSibling("figures").resolve(name);
  }

  /** Some columns of a figure's CSV file, a row as one text. */
  List<String> csv(String name, String... columns) throws IOException {
    return readCsv(figure(name + ".csv")).stream()
        .map(row -> Arrays.stream(columns).map(row::get).collect(Collectors.joining(" ")).strip())
        .toList();
  }

  /** A column of the ranking, from the top. */
  List<String> ranking(String column) {
    return page.select("table.ranking td[data-column=" + column + "]").eachText();
  }

  List<String> rankedNames() {
    return page.select("table.ranking tbody th").eachText();
  }

  /** The values of the marks that a selector finds. */
  List<Double> values(String selector) {
    return page.select(selector).eachAttr("data-value").stream()
        .filter(value -> !value.isEmpty())
        .map(Double::valueOf)
        .toList();
  }

  String text(String selector) {
    return page.select(selector).text();
  }
}
