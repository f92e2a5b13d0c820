package llcsim.report.data;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An experiment's runs, and what they are compared with. */
public final class Results {
  private final List<Run> runs;
  private final Map<Run.Key, Run> byKey;
  private final List<String> warnings;
  private final Provenance provenance;
  private final Set<Series> listed = new LinkedHashSet<>();
  private final Set<Series> studied = new LinkedHashSet<>();
  private final Set<Point> points = new LinkedHashSet<>();
  private final Map<Run.Key, Run> listedBounds = new HashMap<>();

  Results(List<Run> runs, Map<Run.Key, Run> byKey, List<String> warnings, Provenance provenance) {
    this.runs = runs;
    this.byKey = byKey;
    this.warnings = warnings;
    this.provenance = provenance;
    for (Run run : runs) {
      Run.Key key = run.key();
      if (key.role() == Role.SINGLE || key.role() == Role.MIX) {
        listed.add(key.series());
        points.add(key.point());
      }
      if (key.role() != Role.SOLO && key.role() != Role.DEMAND_MIN) {
        studied.add(key.series());
      }
      if (key.role() == Role.SINGLE && run.isOk() && run.minimisesDemandMisses()) {
        listedBounds.putIfAbsent(key.under(Series.MIN), run);
      }
    }
  }

  /** Every run, whatever its role and status. */
  public List<Run> runs() {
    return runs;
  }

  public List<String> warnings() {
    return warnings;
  }

  public Provenance provenance() {
    return provenance;
  }

  /** The policies that are ranked, in the experiment's order. */
  public List<Series> series() {
    return List.copyOf(listed);
  }

  /** Those, and the ones that ran only for a study. */
  public List<Series> studiedSeries() {
    return List.copyOf(studied);
  }

  public List<Point> points() {
    return List.copyOf(points);
  }

  /** The workloads or mixes that were to run at any of these points. */
  List<String> workloads(Role role, Set<Point> at) {
    Set<String> names = new LinkedHashSet<>();
    for (Run run : runs) {
      if (run.key().role() == role && at.contains(run.key().point())) {
        names.add(run.key().workload());
      }
    }
    return List.copyOf(names);
  }

  /** Null unless the run was made and finished. */
  @Nullable Run finished(Run.Key key) {
    Run run = byKey.get(key);
    return run != null && run.isOk() ? run : null;
  }

  /** The run with the fewest possible demand misses on a single run's workload. */
  @Nullable Run bound(Run.Key single) {
    Run.Key key = single.under(Series.MIN);
    Run bound = finished(key.as(Role.DEMAND_MIN));
    return bound != null ? bound : listedBounds.get(key);
  }
}
