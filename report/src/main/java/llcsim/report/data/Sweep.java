package llcsim.report.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import llcsim.core.config.Quantities;

/** The comparison of the policies across the points of a sweep. */
public final class Sweep {
  private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}\\.\\d{1,18}");

  private final Results results;
  private final List<Point> points;
  private final Map<String, SweepMeans> means = new HashMap<>();

  public Sweep(Results results) {
    this.results = results;
    points = results.points();
  }

  public List<Point> points() {
    return points;
  }

  /**
   * The point that the ranking and the paper's figures show: the first of those that have a
   * finished run and change the fewest keys of the configuration outside the sweep.
   */
  public Point mainPoint() {
    Point best = points.isEmpty() ? Point.UNSWEPT : points.get(0);
    int fewest = Integer.MAX_VALUE;
    for (Point point : points) {
      int changed = changedKeys(point);
      if (changed < fewest && results.runsAt(point).stream().anyMatch(Run::isOk)) {
        best = point;
        fewest = changed;
      }
    }
    return best;
  }

  /** The points that differ from this one in the key alone; by value, if those are quantities. */
  public List<Point> along(String key, Point through) {
    List<Point> line = new ArrayList<>();
    Point others = through.without(key);
    for (Point point : points) {
      if (point.without(key).equals(others)) {
        line.add(point);
      }
    }
    if (line.stream().noneMatch(point -> Double.isNaN(quantity(point.valueOf(key))))) {
      line.sort(Comparator.comparingDouble(point -> quantity(point.valueOf(key))));
    }
    return line;
  }

  public SweepMeans means(Criterion criterion) {
    return means.computeIfAbsent(criterion.column(), column -> new SweepMeans(results, criterion));
  }

  /** A count, size or decimal number; NaN for a word. */
  public static double quantity(String text) {
    if (DECIMAL.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    OptionalLong count = Quantities.count(text);
    OptionalLong value = count.isPresent() ? count : Quantities.size(text);
    return value.isPresent() ? (double) value.getAsLong() : Double.NaN;
  }

  private int changedKeys(Point point) {
    int changed = 0;
    for (Map.Entry<String, String> swept : results.provenance().settings(point).entrySet()) {
      String configured = results.provenance().config().getOrDefault(swept.getKey(), "");
      if (!configured.equalsIgnoreCase(swept.getValue())
          && quantity(configured) != quantity(swept.getValue())) {
        changed++;
      }
    }
    return changed;
  }
}
