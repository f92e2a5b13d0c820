package llcsim.report.figure;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import llcsim.report.chart.Layer;
import llcsim.report.chart.Style;
import llcsim.report.data.Series;

/**
 * Gives each policy one style. The built-in policies have theirs in every experiment; variants and
 * plugins take the others in turn. The colours are from Okabe and Ito's and Paul Tol's schemes for
 * colour-blind readers.
 */
public final class Palette {
  private static final Map<String, Style> BUILT_IN =
      Map.ofEntries(
          Map.entry("ehc", new Style("#d55e00", 0)),
          Map.entry("hawkeye", new Style("#0072b2", 1)),
          Map.entry("drrip", new Style("#56b4e9", 2)),
          Map.entry("ship", new Style("#009e73", 3)),
          Map.entry("mpppb", new Style("#e69f00", 5)),
          Map.entry("min", new Style("#222222", 4)),
          Map.entry("lru", new Style("#999999", 6)),
          Map.entry("mockingjay", new Style("#cc79a7", 7)),
          Map.entry("ehc-region", new Style("#882255", 8)),
          Map.entry("ship++", new Style("#117733", 9)),
          Map.entry("srrip", new Style("#ccbb44", 10)));

  /** Their number shares no factor with those of the patterns, markers and dashes. */
  private static final List<String> OTHER_COLOURS =
      List.of(
          "#332288", "#ee8866", "#44aa99", "#aa4499", "#999933", "#6699cc", "#663333", "#cc6677",
          "#225555", "#aaaa00", "#004488", "#ee3377", "#666633");

  private final Map<Series, Style> styles = new HashMap<>();

  public Palette(List<Series> all) {
    int others = 0;
    for (Series series : all) {
      Style style = series.variant().isEmpty() ? BUILT_IN.get(series.policy()) : null;
      if (style == null) {
        style =
            new Style(OTHER_COLOURS.get(others % OTHER_COLOURS.size()), BUILT_IN.size() + others);
        others++;
      }
      styles.put(series, style);
    }
  }

  public Style style(Series series) {
    return requireNonNull(styles.get(series));
  }

  Layer layer(Series series) {
    return new Layer(series.label(), style(series), attributes(series));
  }

  /** What marks an element as a policy's. */
  public static List<String> attributes(Series series) {
    return List.of("data-policy", series.policy(), "data-variant", series.variant());
  }
}
