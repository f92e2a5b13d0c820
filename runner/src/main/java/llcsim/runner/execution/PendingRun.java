package llcsim.runner.execution;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import llcsim.core.replay.RunResult;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Simulation;

/** Gathers a run's simulations as they end, for a listener that follows whole runs. */
public final class PendingRun {
  private final Run run;
  private final Map<Simulation, Optional<RunResult>> parts = new HashMap<>();

  public PendingRun(Run run) {
    this.run = run;
  }

  public Run run() {
    return run;
  }

  /** Takes a simulation's result, or none if it failed. After the last, it returns the outcome. */
  public Optional<RunOutcome> end(Simulation simulation, Optional<RunResult> result) {
    parts.put(simulation, result);
    if (!parts.keySet().containsAll(run.simulations())) {
      return Optional.empty();
    }
    List<RunResult> results =
        run.simulations().stream()
            .flatMap(part -> requireNonNull(parts.get(part)).stream())
            .toList();
    parts.clear();
    return Optional.of(
        results.size() == run.simulations().size()
            ? RunOutcome.of(run, results)
            : RunOutcome.without(run, Optional.of(new Failure("a simulation failed", false))));
  }
}
