package llcsim.report.figure;

import java.util.Locale;
import java.util.Set;
import llcsim.report.chart.Svg;
import llcsim.report.text.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * A figure of the report.
 *
 * @param name of its files, and its anchor in the page
 * @param caption if it has no drawing, how to get one
 */
public record Figure(String name, String title, String caption, @Nullable Drawing drawing) {
  /** The {@code svg} element, and its values as CSV. */
  public record Drawing(String svg, String csv) {}

  static Figure drawn(String name, String title, String caption, Svg svg, Sheet values) {
    return new Figure(
        name, title, caption, new Drawing(svg.finish(title, caption), values.toString()));
  }

  static Figure withoutData(String name, String title, String howToGetIt) {
    return new Figure(name, title, "No data: " + howToGetIt + ".", null);
  }

  /** A part of a file's name that is safe on any system, and not among those taken. */
  static String slug(String text, Set<String> taken) {
    String safe = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String stem = safe.substring(0, Math.min(safe.length(), 60)).replaceAll("^-|-$", "");
    String slug = stem;
    for (int number = 2; slug.isEmpty() || !taken.add(slug); number++) {
      slug = stem + "-" + number;
    }
    return slug;
  }
}
