package llcsim.runner.experiment;

import java.util.Optional;
import llcsim.core.replay.RunResult;

/** A run with its result, or with the reason that it has none. */
public record RunOutcome(Run run, Optional<RunResult> result, Optional<Failure> failure) {
  static RunOutcome of(Run run, RunResult result) {
    return new RunOutcome(run, Optional.of(result), Optional.empty());
  }

  static RunOutcome of(Run run, Failure failure) {
    return new RunOutcome(run, Optional.empty(), Optional.of(failure));
  }
}
