package llcsim.core.support;

import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes lines of CSV in which text stays text. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("^[=+\\-@\\t\\r]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n]");

  private Csv() {}

  /** A row and its line break. Null is an empty cell, and a {@code Double} has six decimals. */
  public static String line(Collection<? extends @Nullable Object> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double real) {
      return String.format(Locale.ROOT, "%.6f", real);
    }
    if (!(value instanceof String text)) {
      return Objects.toString(value, "");
    }
    // A spreadsheet would run a file name such as =cmd() as a formula.
    String inert = FORMULA.matcher(text).find() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
