package llcsim.report.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  private final Map<Point, List<Run>> byPoint = new LinkedHashMap<>();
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
        byPoint.computeIfAbsent(key.point(), point -> new ArrayList<>()).add(run);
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
    return List.copyOf(byPoint.keySet());
  }

  /** The workloads or mixes that were to run at a point. */
  List<String> workloads(Role role, Point point) {
    Set<String> names = new LinkedHashSet<>();
    for (Run run : runsAt(point)) {
      if (run.key().role() == role) {
        names.add(run.key().workload());
      }
    }
    return List.copyOf(names);
  }

  /** The runs that the others imply, but that an edited file lacks. */
  public List<Run.Key> absent() {
    List<Run.Key> absent = new ArrayList<>();
    for (Point point : byPoint.keySet()) {
      Set<Series> present = new LinkedHashSet<>();
      for (Run run : runsAt(point)) {
        present.add(run.key().series());
      }
      for (Role role : List.of(Role.SINGLE, Role.MIX)) {
        for (String workload : workloads(role, point)) {
          for (Series series : present) {
            Run.Key key = new Run.Key(role, point, workload, series);
            if (!byKey.containsKey(key)) {
              absent.add(key);
            }
          }
        }
      }
    }
    return absent;
  }

  /** The single runs and mixes of a point. */
  List<Run> runsAt(Point point) {
    return byPoint.getOrDefault(point, List.of());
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
