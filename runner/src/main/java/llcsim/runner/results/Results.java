package llcsim.runner.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import llcsim.core.config.Quantities;
import llcsim.core.replay.RunResult;
import llcsim.core.stream.RequestStream;
import llcsim.runner.experiment.Execution;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Role;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.RunOutcome;
import llcsim.runner.experiment.Workload;

/** An experiment's outcomes, and the figures that compare them. */
public final class Results {
  /** The version of {@code results.csv} and {@code results.json}. */
  static final int FORMAT_VERSION = 1;

  /** Below this many victim choices for each valid line, policies can hardly differ. */
  private static final double FEW_DECISIONS_PER_LINE = 0.1;

  private final Experiment experiment;
  private final List<RunOutcome> outcomes;
  private final Function<Workload, Optional<RequestStream>> streams;
  private final Map<Key, RunResult> byKey = new HashMap<>();

  private record Key(Role role, List<Workload> workloads, int cores, String policy) {
    static Key of(Run run, String policy) {
      return new Key(run.role(), run.workloads(), run.machine().cores(), policy);
    }
  }

  public Results(Experiment experiment, Execution execution) {
    this.experiment = experiment;
    outcomes = execution.outcomes();
    streams = execution::distilled;
    outcomes.forEach(
        outcome ->
            outcome
                .result()
                .ifPresent(
                    result ->
                        byKey.put(Key.of(outcome.run(), outcome.run().policy().name()), result)));
  }

  Experiment experiment() {
    return experiment;
  }

  public List<RunOutcome> outcomes() {
    return outcomes;
  }

  Optional<RequestStream> streamOf(Workload workload) {
    return streams.apply(workload);
  }

  Optional<RunResult> of(Run run) {
    return under(run, run.policy().name());
  }

  /** For a mix: the sum over its cores of IPC in the mix over IPC alone. */
  Optional<Double> weightedSpeedup(Run run) {
    return of(run).flatMap(result -> weightedSpeedup(run, result));
  }

  /** IPC, or a mix's weighted speedup, over LRU's. */
  Optional<Double> speedup(Run run) {
    if (run.role() == Role.SOLO || !run.isTimed()) {
      return Optional.empty();
    }
    Function<RunResult, Optional<Double>> performance =
        result ->
            run.role() == Role.MIX
                ? weightedSpeedup(run, result)
                : Optional.of(result.cores().get(0).ipc());
    return of(run)
        .flatMap(performance)
        .flatMap(
            own -> under(run, Run.BASELINE).flatMap(performance).map(baseline -> own / baseline));
  }

  /** The geometric mean of a policy's speedups in a role, unless one of them is missing. */
  Optional<Double> meanSpeedup(Role role, String policy) {
    List<Optional<Double>> speedups =
        experiment.runs().stream()
            .filter(
                run -> run.role() == role && run.isTimed() && run.policy().name().equals(policy))
            .map(this::speedup)
            .toList();
    if (speedups.isEmpty() || speedups.contains(Optional.<Double>empty())) {
      return Optional.empty();
    }
    return Optional.of(
        StrictMath.exp(
            speedups.stream()
                .mapToDouble(speedup -> StrictMath.log(speedup.orElseThrow()))
                .average()
                .orElseThrow()));
  }

  /** What a reader of the numbers should know. */
  public List<String> warnings() {
    Map<String, String> idle = new LinkedHashMap<>();
    for (RunOutcome outcome : outcomes) {
      outcome
          .result()
          .filter(
              result ->
                  outcome.run().role() != Role.SOLO
                      && result.decisions() <= FEW_DECISIONS_PER_LINE * result.occupiedAtEnd())
          .ifPresent(
              result ->
                  idle.putIfAbsent(
                      outcome.run().workload(),
                      outcome.run().workload()
                          + ": the LLC hardly evicted anything in the measured window ("
                          + Quantities.format(result.decisions())
                          + " evictions and bypasses under "
                          + outcome.run().policy().name()
                          + "), so every policy looks the same; use a longer window or a smaller llc.size-per-core"));
    }
    List<String> warnings = new ArrayList<>(idle.values());
    experiment.runs().stream()
        .flatMap(run -> run.refusal().stream())
        .distinct()
        .forEach(reason -> warnings.add("refused for the mixes: " + reason));
    for (Workload workload : experiment.workloads()) {
      streamOf(workload)
          .filter(stream -> stream.wraps() > 0)
          .ifPresent(
              stream ->
                  warnings.add(
                      workload.name()
                          + ": the trace is shorter than the window and was read "
                          + (stream.wraps() + 1)
                          + " times, which flatters policies that learn"));
    }
    return warnings;
  }

  private Optional<RunResult> under(Run run, String policy) {
    return Optional.ofNullable(byKey.get(Key.of(run, policy)));
  }

  private Optional<Double> weightedSpeedup(Run run, RunResult result) {
    if (run.role() != Role.MIX) {
      return Optional.empty();
    }
    double sum = 0;
    for (int core = 0; core < run.workloads().size(); core++) {
      RunResult alone =
          byKey.get(
              new Key(
                  Role.SOLO,
                  List.of(run.workloads().get(core)),
                  run.machine().cores(),
                  Run.BASELINE));
      if (alone == null) {
        return Optional.empty();
      }
      sum += result.cores().get(core).ipc() / alone.cores().get(0).ipc();
    }
    return Optional.of(sum);
  }
}
