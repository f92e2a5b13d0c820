package llcsim.report.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A criterion's mean for each point and policy. Points that were to run the same workloads have
 * their means over one set. Others cannot: a sweep over the cores runs other mixes at each point.
 */
public final class SweepMeans {
  private record At(Point point, Series series) {}

  private final Role role;
  private final Map<Point, Grid<At>> grids = new HashMap<>();

  /** The first point of each set of workloads, and how many share it. */
  private final Map<Point, Integer> groups = new LinkedHashMap<>();

  SweepMeans(Results results, Criterion criterion) {
    role = criterion.role();
    Map<Set<String>, List<Point>> byWorkloads = new LinkedHashMap<>();
    for (Point point : results.points()) {
      Set<String> workloads = Set.copyOf(results.workloads(role, point));
      byWorkloads.computeIfAbsent(workloads, none -> new ArrayList<>()).add(point);
    }
    for (List<Point> points : byWorkloads.values()) {
      Grid<At> grid = measure(results, criterion.measure(), points);
      for (Point point : points) {
        grids.put(point, grid);
      }
      if (!grid.isEmpty()) {
        groups.put(points.get(0), points.size());
      }
    }
  }

  /** NaN if there is none. */
  public double mean(Point point, Series series) {
    return grid(point).mean(new At(point, series));
  }

  /** How many workloads or mixes the point's means cover. */
  public int covered(Point point) {
    return grid(point).covered().size();
  }

  /** Sentences that say which mean is taken, and over what. */
  public String coverage() {
    StringJoiner text = new StringJoiner(" ");
    if (groups.size() > 1) {
      text.add(
          "The points run different " + role.plural() + ", so their means cover different sets.");
    }
    groups.forEach(
        (point, count) -> {
          String others = count > 1 ? " and " + (count - 1) + " more" : "";
          String where = groups.size() > 1 ? "At " + point.label() + others : "At every point";
          text.add(grid(point).coverage(where + ", the "));
        });
    return text.toString();
  }

  private Grid<At> grid(Point point) {
    return requireNonNull(grids.get(point));
  }

  private Grid<At> measure(Results results, Measure measure, List<Point> points) {
    List<At> columns = new ArrayList<>();
    for (Point point : points) {
      for (Series series : results.series()) {
        columns.add(new At(point, series));
      }
    }
    return new Grid<>(
        measure.over(role),
        results.workloads(role, points.get(0)),
        columns,
        (workload, at) ->
            measure.of(results, new Run.Key(role, at.point(), workload, at.series())));
  }
}
