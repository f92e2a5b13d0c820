package llcsim.runner.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import llcsim.core.support.BadInputException;
import llcsim.runner.execution.Shutdown;
import llcsim.runner.slurm.Attempt;
import llcsim.runner.slurm.JobQueue;
import llcsim.runner.slurm.Stage;

/** Waits for a submission's jobs, and shows how far they are. */
final class ClusterProgress {
  private static final Duration TICK = Duration.ofMillis(500);
  private static final Duration FIRST_POLL = Duration.ofSeconds(2);
  private static final Duration SLOWEST_POLL = Duration.ofMinutes(1);

  private final PrintWriter err;
  private final long startNanos = System.nanoTime();
  private String lastLogged = "";

  ClusterProgress(PrintWriter err) {
    this.err = err;
  }

  /**
   * As in "replay 3/20, 12 min left; 2 running, 16 waiting (Priority)". One stage is all that fits
   * a terminal's line beside the reason for waiting.
   */
  static String describe(Attempt attempt, JobQueue queue) {
    Stage stage = attempt.stage();
    OptionalDouble left = attempt.secondsLeft(stage, queue);
    return (attempt.number() > 1 ? "attempt " + attempt.number() + ": " : "")
        + stage
        + (stage == Stage.REPORT ? "" : " " + attempt.tasksDone(stage) + "/" + attempt.tasks(stage))
        + (left.isPresent() ? ", " + TimeLeft.format(left.getAsDouble()) + " left" : "")
        + "; "
        + queue;
  }

  /**
   * Returns when the submission has ended, or the attempt has been followed by another or has no
   * job left. The scheduler is asked ever less often; files tell of a good end at once.
   */
  void await(Attempt attempt) {
    Duration interval = FIRST_POLL;
    Duration sincePoll = Duration.ZERO;
    try {
      while (isCurrent(attempt)) {
        if (sincePoll.compareTo(interval) >= 0) {
          if (!poll(attempt)) {
            return;
          }
          sincePoll = Duration.ZERO;
          interval = Collections.min(List.of(interval.multipliedBy(3).dividedBy(2), SLOWEST_POLL));
        }
        sleep(TICK);
        sincePoll = sincePoll.plus(TICK);
      }
    } finally {
      StatusLine.clear(err);
    }
  }

  static void sleep(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  private static boolean isCurrent(Attempt attempt) {
    return !attempt.submission().hasEnded() && attempt.isLast();
  }

  /** Returns whether there may still be jobs. */
  private boolean poll(Attempt attempt) {
    JobQueue queue;
    try {
      queue = attempt.submission().queue();
    } catch (BadInputException unreachable) {
      // Jobs outlive a restart of the controller.
      show(attempt, String.valueOf(unreachable.getMessage()));
      return true;
    }
    if (attempt.isCancelledIn(queue)) {
      attempt.submission().cancel();
    }
    show(attempt, describe(attempt, queue));
    return !queue.isEmpty();
  }

  private void show(Attempt attempt, String state) {
    String line = "[" + TimeLeft.format((System.nanoTime() - startNanos) / 1e9) + "] " + state;
    if (Shutdown.hasBegun()) {
      return;
    }
    if (StatusLine.isShown()) {
      double done = attempt.tasksDone(Stage.DISTIL) + attempt.tasksDone(Stage.REPLAY);
      StatusLine.draw(
          err, done / (attempt.tasks(Stage.DISTIL) + attempt.tasks(Stage.REPLAY)), line);
    } else if (!state.equals(lastLogged)) {
      err.println(line);
      lastLogged = state;
    }
  }
}
