package llcsim.runner.metrics;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import llcsim.core.metrics.MeterGroup;
import llcsim.core.metrics.Totals;
import llcsim.core.replay.RunResult;
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.experiment.Run;

/**
 * Each policy's totals. A workload enters them for all policies at once, when the last has ended
 * it, so that the totals compare like with like wherever each policy is in the queue.
 */
final class Standings {
  private final Labels labels;
  private final Speedups speedups;
  private final Map<Tags, Totals> totals = new LinkedHashMap<>();
  private final Map<Contest, Long> sizes;
  private final Map<Contest, List<RunOutcome>> open = new HashMap<>();

  /** The runs are those of results.csv. */
  Standings(List<Run> runs, Labels labels, Speedups speedups) {
    this.labels = labels;
    this.speedups = speedups;
    runs.forEach(run -> totals.computeIfAbsent(labels.ofTotals(run), Totals::new));
    sizes = runs.stream().collect(Collectors.groupingBy(Contest::of, Collectors.counting()));
  }

  void add(RunOutcome outcome) {
    Contest contest = Contest.of(outcome.run());
    List<RunOutcome> ended = open.computeIfAbsent(contest, key -> new ArrayList<>());
    ended.add(outcome);
    if (ended.size() == requireNonNull(sizes.get(contest))) {
      open.remove(contest);
      ended.forEach(each -> each.result().ifPresent(result -> enter(each.run(), result)));
    }
  }

  Collection<? extends MeterGroup> meters() {
    return totals.values();
  }

  private void enter(Run run, RunResult result) {
    totals.computeIfPresent(labels.ofTotals(run), (key, before) -> before.plus(result));
    speedups.enter(run);
  }
}
