package llcsim.runner.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import llcsim.core.distil.StreamCache;
import llcsim.core.distil.StreamSpec;
import llcsim.core.replay.RunResult;
import llcsim.core.trace.TraceFile;
import llcsim.runner.execution.Execution;
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Purpose;
import llcsim.runner.experiment.Role;
import llcsim.runner.experiment.Run;

/** An experiment's outcomes, and the figures that compare them. */
public final class Results {
  /** The version of the result files. */
  static final int FORMAT_VERSION = 1;

  private final Experiment experiment;
  private final List<RunOutcome> outcomes;
  private final StreamCache cache;
  private final Map<Key, RunResult> byKey = new HashMap<>();
  private final Map<TraceFile, RunResult.Extent> extents = new HashMap<>();
  private final List<String> warnings;

  private record Key(
      Role role, String workload, int cores, Map<String, String> sweep, String contender) {
    static Key of(Run run, String contender) {
      return new Key(run.role(), run.workload(), run.machine().cores(), run.sweep(), contender);
    }
  }

  /** The runs that a mean is taken over: one policy or variant, in one role at one sweep point. */
  record Series(Role role, String policy, String variant) {
    static Series of(Run run) {
      return new Series(run.role(), run.policy().name(), run.variant());
    }
  }

  public Results(Execution execution) {
    experiment = execution.experiment();
    outcomes = execution.outcomes();
    cache = execution.cache();
    for (RunOutcome outcome : asked()) {
      Run run = outcome.run();
      outcome.result().ifPresent(result -> byKey.put(Key.of(run, run.contender().label()), result));
      for (int part = 0; part < outcome.parts().size(); part++) {
        List<StreamSpec> streams = run.simulations().get(part).streams();
        for (int i = 0; i < streams.size(); i++) {
          extents.merge(
              streams.get(i).trace(),
              outcome.parts().get(part).extents().get(i),
              (first, later) -> later.wraps() > first.wraps() ? later : first);
        }
      }
    }
    warnings = Warnings.of(this);
  }

  Experiment experiment() {
    return experiment;
  }

  /** Those of the studies' own runs included. */
  public List<RunOutcome> outcomes() {
    return outcomes;
  }

  /** Whether any run ended well. */
  public boolean any() {
    return !byKey.isEmpty();
  }

  /** Whether it has no result only because the experiment was stopped. */
  static boolean wasNotRun(RunOutcome outcome) {
    return outcome.failure().filter(Failure::isInterruption).isPresent();
  }

  /** The outcomes of the runs that the user asked for. */
  List<RunOutcome> asked() {
    return outcomes.stream().filter(outcome -> outcome.run().purpose() == Purpose.RESULT).toList();
  }

  /** A trace's window in its first run, or in the run that repeated it most. */
  Optional<RunResult.Extent> extentOf(TraceFile trace) {
    return Optional.ofNullable(extents.get(trace));
  }

  String checksumOf(TraceFile trace) {
    return cache.checksumOf(trace);
  }

  /** For a mix: the sum over its cores of IPC in the mix over IPC alone. */
  Optional<Double> weightedSpeedup(RunOutcome outcome) {
    return outcome.result().flatMap(result -> weightedSpeedup(outcome.run(), result));
  }

  /** IPC, or a mix's weighted speedup, over that of plain LRU at the same sweep point. */
  Optional<Double> speedup(RunOutcome outcome) {
    Run run = outcome.run();
    if (run.role() == Role.SOLO || !run.isTimed()) {
      return Optional.empty();
    }
    Function<RunResult, Optional<Double>> performance =
        result ->
            run.role() == Role.MIX
                ? weightedSpeedup(run, result)
                : Optional.of(result.cores().get(0).ipc());
    Optional<Double> baseline =
        Optional.ofNullable(byKey.get(Key.of(run, Run.BASELINE))).flatMap(performance);
    return outcome.result().flatMap(performance).flatMap(own -> baseline.map(lru -> own / lru));
  }

  /** The geometric mean of each series' speedups. A series that lacks one of them has none. */
  Map<Series, Double> meanSpeedups() {
    Map<Series, List<Optional<Double>>> speedups = new LinkedHashMap<>();
    asked().stream()
        .filter(outcome -> outcome.run().isTimed())
        .forEach(
            outcome ->
                speedups
                    .computeIfAbsent(Series.of(outcome.run()), series -> new ArrayList<>())
                    .add(speedup(outcome)));
    Map<Series, Double> means = new LinkedHashMap<>();
    speedups.forEach(
        (series, each) -> {
          if (each.stream().allMatch(Optional::isPresent)) {
            means.put(
                series,
                StrictMath.exp(
                    each.stream()
                        .mapToDouble(speedup -> StrictMath.log(speedup.orElseThrow()))
                        .average()
                        .orElseThrow()));
          }
        });
    return means;
  }

  /** What a reader of the numbers should know. */
  public List<String> warnings() {
    return warnings;
  }

  private Optional<Double> weightedSpeedup(Run run, RunResult result) {
    if (run.role() != Role.MIX) {
      return Optional.empty();
    }
    double sum = 0;
    for (int core = 0; core < result.cores().size(); core++) {
      RunResult alone =
          byKey.get(
              new Key(
                  Role.SOLO,
                  run.mix().members().get(core).name(),
                  run.machine().cores(),
                  run.sweep(),
                  Run.BASELINE));
      if (alone == null) {
        return Optional.empty();
      }
      sum += result.cores().get(core).ipc() / alone.cores().get(0).ipc();
    }
    return Optional.of(sum);
  }
}
