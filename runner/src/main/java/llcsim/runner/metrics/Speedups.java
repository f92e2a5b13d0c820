package llcsim.runner.metrics;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import llcsim.core.metrics.MeterGroup;
import llcsim.core.metrics.Meters;
import llcsim.core.replay.CoreResult;
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.experiment.Role;
import llcsim.runner.experiment.Run;

/**
 * Speedups over LRU as results.csv has them, while the runs end in any order. Until the solo
 * baselines of its sweep point have ended, a mix's is provisional: each core's IPC under LRU in
 * that mix stands in for its IPC alone.
 */
final class Speedups {
  private final Labels labels;
  private final Map<Tags, Sum> sums = new LinkedHashMap<>();
  private final IdentityHashMap<Run, double[]> ipcs = new IdentityHashMap<>();
  private final Map<Contest, double[]> ipcsOfLru = new HashMap<>();

  /** By sweep point, for as long as it has solo baselines to come. */
  private final Map<Map<String, String>, Waiting> waiting = new HashMap<>();

  private static final class Waiting {
    private int solos;
    private final List<Run> mixes = new ArrayList<>();
  }

  private record Sum(Tags labels, double logarithms, int count, int provisional)
      implements MeterGroup {
    Sum plus(Sum other) {
      return new Sum(
          labels,
          logarithms + other.logarithms,
          count + other.count,
          provisional + other.provisional);
    }

    @Override
    public void report(Meters meters) {
      meters.gauge(
          "experiment.log.speedups",
          "The sum of the natural logarithms of a policy's speedups over LRU.",
          logarithms);
      meters.gauge("experiment.speedups", "How many speedups that sum has.", count);
      meters.gauge(
          "experiment.provisional.speedups",
          "How many of them are of mixes whose solo baselines have not ended.",
          provisional);
    }
  }

  private record OfRun(Tags labels, double speedup) implements MeterGroup {
    @Override
    public void report(Meters meters) {
      meters.gauge("run.speedup.ratio", "A finished run's speedup over LRU.", speedup);
    }
  }

  /** The runs are those of results.csv. */
  Speedups(List<Run> runs, Labels labels) {
    this.labels = labels;
    runs.stream()
        .filter(run -> run.role() == Role.SOLO)
        .forEach(run -> waiting.computeIfAbsent(run.sweep(), point -> new Waiting()).solos++);
  }

  /** Notes the IPCs of a run that has ended. */
  void note(RunOutcome outcome) {
    Run run = outcome.run();
    if (run.isTimed() && outcome.result().isPresent()) {
      double[] own = outcome.result().get().cores().stream().mapToDouble(CoreResult::ipc).toArray();
      ipcs.put(run, own);
      if (run.contender().label().equals(Run.BASELINE)) {
        ipcsOfLru.put(Contest.of(run), own);
      }
    }
    if (run.role() == Role.SOLO) {
      Waiting point = requireNonNull(waiting.get(run.sweep()));
      if (--point.solos == 0) {
        point.mixes.forEach(mix -> add(mix, -1));
        waiting.remove(run.sweep());
        point.mixes.forEach(mix -> add(mix, 1));
      }
    }
  }

  /** Counts a noted run in its policy's mean. LRU must have ended the same workload. */
  void enter(Run run) {
    add(run, 1);
    if (isProvisional(run)) {
      requireNonNull(waiting.get(run.sweep())).mixes.add(run);
    }
  }

  Collection<? extends MeterGroup> meters() {
    return sums.values();
  }

  Optional<MeterGroup> meterOf(Run run) {
    return of(run).map(speedup -> new OfRun(labels.ofRun(run), speedup));
  }

  private void add(Run run, int sign) {
    Tags group = labels.ofTotals(run);
    of(run)
        .map(
            speedup ->
                new Sum(group, sign * Math.log(speedup), sign, isProvisional(run) ? sign : 0))
        .ifPresent(change -> sums.merge(group, change, Sum::plus));
  }

  private boolean isProvisional(Run run) {
    return run.role() == Role.MIX && waiting.containsKey(run.sweep());
  }

  private Optional<Double> of(Run run) {
    Contest contest = Contest.of(run);
    double[] own = ipcs.get(run);
    double[] lru = ipcsOfLru.get(contest);
    if (own == null || lru == null || run.role() == Role.SOLO) {
      return Optional.empty();
    }
    double ownSum = 0;
    double lruSum = 0;
    for (int core = 0; core < own.length; core++) {
      double alone = lru[core];
      if (run.role() == Role.MIX && !isProvisional(run)) {
        double[] solo = ipcsOfLru.get(contest.solo(run.mix().members().get(core)));
        if (solo == null) {
          return Optional.empty();
        }
        alone = solo[0];
      }
      ownSum += own[core] / alone;
      lruSum += lru[core] / alone;
    }
    return Optional.of(ownSum / lruSum);
  }
}
