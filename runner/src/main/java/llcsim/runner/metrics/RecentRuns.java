package llcsim.runner.metrics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import llcsim.core.metrics.MeterGroup;
import llcsim.core.metrics.Snapshot;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Simulation;

/** The runs that are shown in detail: those under way, and the last to have ended. */
final class RecentRuns {
  /** A few more than the 64 that are promised, since runs do not end in the order they start. */
  private static final int KEPT = 72;

  private final Labels labels;
  private final Speedups speedups;
  private final IdentityHashMap<Run, Map<Simulation, Supplier<Snapshot>>> unfinished =
      new IdentityHashMap<>();
  private final Deque<Ended> ended = new ArrayDeque<>();

  private record Ended(Run run, List<MeterGroup> meters) {}

  RecentRuns(Labels labels, Speedups speedups) {
    this.labels = labels;
    this.speedups = speedups;
  }

  /** Follows a simulation under the name of a run that needs it. */
  void follow(Run run, Simulation simulation, Supplier<Snapshot> counts) {
    unfinished.computeIfAbsent(run, key -> new LinkedHashMap<>()).put(simulation, counts);
  }

  void end(Run run) {
    ended.add(new Ended(run, metersOf(run)));
    unfinished.remove(run);
    if (ended.size() > KEPT) {
      ended.remove();
    }
  }

  /** The runs under way are given in the order they started. */
  List<MeterGroup> meters(Stream<Run> running, int jobs) {
    List<MeterGroup> meters = new ArrayList<>();
    for (Ended each : ended) {
      meters.addAll(each.meters());
      speedups.meterOf(each.run()).ifPresent(meters::add);
    }
    // One simulation may stand for a run at each of thousands of sweep points.
    running.limit((long) KEPT + jobs).forEach(run -> meters.addAll(metersOf(run)));
    return meters;
  }

  private List<MeterGroup> metersOf(Run run) {
    return unfinished.getOrDefault(run, Map.of()).entrySet().stream()
        .map(
            part ->
                part.getValue()
                    .get()
                    .meters(labels.ofSimulation(run, run.simulations().indexOf(part.getKey()))))
        .toList();
  }
}
