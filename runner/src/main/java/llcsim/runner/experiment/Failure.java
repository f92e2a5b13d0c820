package llcsim.runner.experiment;

import java.util.Arrays;
import java.util.concurrent.CompletionException;
import llcsim.core.support.BadInputException;
import llcsim.core.support.PluginFailure;

/**
 * Why a run has no result.
 *
 * @param badInput whether the fault is in a file that the user gave, rather than in code
 */
public record Failure(String message, boolean badInput) {
  /** The process was stopped before the run ended. */
  public static final Failure INTERRUPTED = new Failure("interrupted before it ended", false);

  /** The same on a cluster. */
  public static final Failure CANCELLED =
      new Failure("the Slurm jobs were cancelled; the same command carries on", false);

  /** Whether nothing went wrong with the run itself. */
  public boolean isInterruption() {
    return equals(INTERRUPTED) || equals(CANCELLED);
  }

  /** Puts anything that was thrown into words, with no stack trace of llcsim's. */
  public static Failure of(Throwable thrown) {
    if (thrown instanceof CompletionException && thrown.getCause() != null) {
      return of(thrown.getCause());
    }
    if (thrown instanceof BadInputException || thrown instanceof PluginFailure) {
      return new Failure(String.valueOf(thrown.getMessage()), thrown instanceof BadInputException);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(
          "out of memory in a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; use fewer --jobs or a smaller cache, or set LLCSIM_JAVA_OPTS=-Xmx8g",
          false);
    }
    String place =
        Arrays.stream(thrown.getStackTrace())
            .findFirst()
            .map(frame -> " (in " + frame + ")")
            .orElse("");
    return new Failure("internal error: " + thrown + place, false);
  }
}
