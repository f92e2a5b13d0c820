package llcsim.report.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import llcsim.core.config.Quantities;

/** The comparison of the policies across the points of a sweep. */
public final class Sweep {
  private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}\\.\\d{1,18}");

  /** A policy at a point. */
  public record At(Point point, Series series) {}

  private final Results results;
  private final List<Point> points;
  private final Map<String, Grid<At>> grids = new HashMap<>();

  public Sweep(Results results) {
    this.results = results;
    points = results.points();
  }

  public List<Point> points() {
    return points;
  }

  /**
   * The point that the ranking and the paper's figures show: the first of those that have a
   * finished run and share the most values with the configuration outside the sweep.
   */
  public Point mainPoint() {
    Set<Point> finished = new HashSet<>();
    for (Run run : results.runs()) {
      if (run.isOk() && run.key().role() != Role.SOLO) {
        finished.add(run.key().point());
      }
    }
    Point best = points.isEmpty() ? Point.UNSWEPT : points.get(0);
    int most = -1;
    for (Point point : points) {
      int shared = finished.contains(point) ? configuredValues(point) : -1;
      if (shared > most) {
        best = point;
        most = shared;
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

  /** Its means cover the same workloads at every point. */
  public Grid<At> grid(Criterion criterion) {
    return grids.computeIfAbsent(criterion.column(), column -> measure(criterion));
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

  private Grid<At> measure(Criterion criterion) {
    List<At> columns = new ArrayList<>();
    for (Point point : points) {
      for (Series series : results.series()) {
        columns.add(new At(point, series));
      }
    }
    Role role = criterion.role();
    return new Grid<>(
        criterion.measure().over(role),
        results.workloads(role, Set.copyOf(points)),
        columns,
        (workload, at) ->
            criterion.measure().of(results, new Run.Key(role, at.point(), workload, at.series())));
  }

  private int configuredValues(Point point) {
    int shared = 0;
    for (Map.Entry<String, String> swept : point.values().entrySet()) {
      String configured = results.provenance().config().getOrDefault(swept.getKey(), "");
      if (configured.equalsIgnoreCase(swept.getValue())
          || quantity(configured) == quantity(swept.getValue())) {
        shared++;
      }
    }
    return shared;
  }
}
