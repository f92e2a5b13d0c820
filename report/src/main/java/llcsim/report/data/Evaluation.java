package llcsim.report.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The comparison of the policies at one point of the sweep. */
public final class Evaluation {
  private final Results results;
  private final Point point;
  private final List<String> singles;
  private final List<String> mixes;
  private final Criterion misses;
  private final Criterion reduction;
  private final Map<String, Grid<Series>> grids = new HashMap<>();
  private final Map<Series, Double> storageBits = new HashMap<>();

  public Evaluation(Results results, Point point) {
    this.results = results;
    this.point = point;
    singles = results.workloads(Role.SINGLE, point);
    mixes = results.workloads(Role.MIX, point);
    Role role = singles.isEmpty() ? Role.MIX : Role.SINGLE;
    boolean timed = false;
    boolean any = false;
    for (Run run : results.runsAt(point)) {
      if (run.isOk() && run.key().role() == role) {
        any = true;
        timed |= run.isTimed();
        storageBits.merge(run.key().series(), run.storageBits(), Math::max);
      }
    }
    misses = Criterion.misses(role, timed || !any);
    reduction = Criterion.reduction(role, timed || !any);
  }

  public Results results() {
    return results;
  }

  public Point point() {
    return point;
  }

  public List<String> workloads(Role role) {
    return role == Role.MIX ? mixes : singles;
  }

  /**
   * MPKI, or demand misses if there are only access streams. Over mixes if there are no singles.
   */
  public Criterion misses() {
    return misses;
  }

  public Criterion reduction() {
    return reduction;
  }

  /** The columns of the ranking. */
  public List<Criterion> criteria() {
    List<Criterion> criteria = new ArrayList<>(List.of(misses, reduction));
    if (!singles.isEmpty()) {
      criteria.addAll(List.of(Criterion.SPEEDUP, Criterion.GAP_CLOSED));
    }
    if (!mixes.isEmpty()) {
      criteria.add(Criterion.MIX_SPEEDUP);
    }
    return criteria;
  }

  /** A sentence that names the point, after a blank; or nothing without a sweep. */
  public String setting() {
    return point.values().isEmpty() ? "" : " At " + point.label() + ".";
  }

  /** A configuration key's value at this point, or else its name. */
  public String configured(String key) {
    Provenance provenance = results.provenance();
    return provenance.settings(point).getOrDefault(key, provenance.config().getOrDefault(key, key));
  }

  /** Whether the fewest possible demand misses are known for some workload. */
  public boolean hasBound() {
    for (String workload : singles) {
      if (results.bound(new Run.Key(Role.SINGLE, point, workload, Series.MIN)) != null) {
        return true;
      }
    }
    return false;
  }

  public Grid<Series> grid(Criterion criterion) {
    Role role = criterion.role();
    return grids.computeIfAbsent(
        criterion.column(),
        column ->
            new Grid<>(
                criterion.measure().over(role),
                workloads(role),
                results.series(),
                (workload, series) ->
                    criterion.measure().of(results, new Run.Key(role, point, workload, series))));
  }

  /** The first of speedup, weighted speedup, miss reduction and misses that has means. */
  public Criterion rankedBy() {
    for (Criterion criterion : List.of(Criterion.SPEEDUP, Criterion.MIX_SPEEDUP, reduction)) {
      if (!grid(criterion).covered().isEmpty()) {
        return criterion;
      }
    }
    return misses;
  }

  /** The policies from best to worst, and then those without a mean. */
  public List<Series> ranking(Criterion criterion) {
    Map<Series, Double> cost = new HashMap<>();
    for (Series series : results.series()) {
      // Subtracting from 0 gives no negative zero, which would sort apart from its equals.
      cost.put(series, 0 - criterion.merit(grid(criterion).mean(series)));
    }
    List<Series> ranking = new ArrayList<>(results.series());
    ranking.sort(Comparator.comparing(cost::get));
    return ranking;
  }

  /** The most that the policy needed in the runs that {@link #misses} covers, or NaN. */
  public double storageKilobytes(Series series) {
    return storageBits.getOrDefault(series, Double.NaN) / (8 * 1024);
  }

  public Grid<Series> noAverseShares() {
    return study("nothing was replaced", Studies::noAversePercent);
  }

  /** A figure of the histogram of each policy's victim ranks. */
  public Grid<Series> victimRanks(ToDoubleFunction<Histogram> figure) {
    return study("nothing was replaced", studies -> figure.applyAsDouble(studies.victimRanks()));
  }

  /** A figure of a policy's hit-count predictions, with a column for each reading of a bypass. */
  public Grid<String> hitCounts(
      Series series, String predictor, ToDoubleFunction<Studies.Predictions> figure) {
    return new Grid<>(
        new Grid.Definition(Role.SINGLE, Mean.ARITHMETIC, "nothing was predicted"),
        singles,
        Studies.BYPASS_READINGS,
        (workload, reading) -> {
          Studies studies = studies(workload, series);
          if (studies == null) {
            return null;
          }
          Studies.Predictions predictions = studies.predictions(predictor, reading);
          return predictions.errors().total() > 0 ? figure.applyAsDouble(predictions) : Double.NaN;
        });
  }

  private Grid<Series> study(String whyUndefined, ToDoubleFunction<Studies> figure) {
    return new Grid<>(
        new Grid.Definition(Role.SINGLE, Mean.ARITHMETIC, whyUndefined),
        singles,
        results.studiedSeries(),
        (workload, series) -> {
          Studies studies = studies(workload, series);
          return studies == null ? null : figure.applyAsDouble(studies);
        });
  }

  private @Nullable Studies studies(String workload, Series series) {
    Run.Key key = new Run.Key(Role.SINGLE, point, workload, series);
    Run run = results.finished(key);
    if (run == null) {
      run = results.finished(key.as(Role.STUDY));
    }
    return run == null ? null : run.studies();
  }
}
