package llcsim.runner.execution;

import java.util.List;
import java.util.Optional;
import llcsim.core.replay.RunResult;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Workload;

/**
 * A run with its result or its failure. A refused run has neither.
 *
 * @param parts the result of each of its simulations, if all ended well
 */
public record RunOutcome(
    Run run, Optional<RunResult> result, List<RunResult> parts, Optional<Failure> failure) {
  /** One of ok, failed and refused. */
  public String status() {
    if (result.isPresent()) {
      return "ok";
    }
    return failure.isPresent() ? "failed" : "refused";
  }

  static RunOutcome of(Run run, List<RunResult> parts) {
    RunResult result =
        parts.size() == 1
            ? parts.get(0)
            : SimPoints.combine(
                parts, run.simPoints().stream().map(Workload.SimPoint::weight).toList());
    return new RunOutcome(run, Optional.of(result), parts, Optional.empty());
  }

  static RunOutcome without(Run run, Optional<Failure> failure) {
    return new RunOutcome(run, Optional.empty(), List.of(), failure);
  }
}
