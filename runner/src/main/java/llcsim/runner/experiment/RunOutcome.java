package llcsim.runner.experiment;

import java.util.Optional;
import llcsim.core.replay.RunResult;

/** A run with its result or its failure. A refused run has neither. */
public record RunOutcome(Run run, Optional<RunResult> result, Optional<Failure> failure) {
  /** One of ok, failed and refused. */
  public String status() {
    if (result.isPresent()) {
      return "ok";
    }
    return failure.isPresent() ? "failed" : "refused";
  }

  static RunOutcome of(Run run, RunResult result) {
    return new RunOutcome(run, Optional.of(result), Optional.empty());
  }

  static RunOutcome of(Run run, Failure failure) {
    return new RunOutcome(run, Optional.empty(), Optional.of(failure));
  }
}
