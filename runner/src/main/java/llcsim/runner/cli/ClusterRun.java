package llcsim.runner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import llcsim.core.support.BadInputException;
import llcsim.runner.execution.Execution;
import llcsim.runner.execution.Shutdown;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Simulation;
import llcsim.runner.results.ResultFolder;
import llcsim.runner.slurm.Attempt;
import llcsim.runner.slurm.Dispatcher;
import llcsim.runner.slurm.SlurmSettings;
import llcsim.runner.slurm.Submission;
import org.jspecify.annotations.Nullable;

/** Sees an experiment through Slurm, for the user's command and for the report job. */
final class ClusterRun {
  /** The report job and a waiting command each hold the results folder briefly. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final int FAILURES_RECALLED = 3;

  private final Dispatcher dispatcher;
  private final Execution execution;
  private final Path results;
  private final List<String> arguments;
  private final PrintWriter out;
  private final PrintWriter err;

  /** What an interrupt cancels. */
  private volatile @Nullable Submission followed;

  ClusterRun(Dispatcher dispatcher, List<String> arguments, PrintWriter out, PrintWriter err) {
    this.dispatcher = dispatcher;
    execution = dispatcher.execution();
    results = execution.experiment().out();
    this.arguments = arguments;
    this.out = out;
    this.err = err;
  }

  /** Submits what is missing, unless jobs are at it already. Returns the exit status. */
  int run(boolean detach) {
    Optional<Submission> last = Submission.lastIn(results);
    boolean active = last.isPresent() && last.get().isActive();
    if (active && !dispatcher.matches(last.get())) {
      throw new BadInputException(
          results
              + ": Slurm still has jobs for this folder, of another experiment or of this one before it changed;"
              + " wait for them, end them with 'llcsim cancel DIR', or choose another folder with --out");
    }
    if (active && detach) {
      last.get()
          .lastAttempt()
          .ifPresent(
              attempt ->
                  out.println(
                      "Under way: " + ClusterProgress.describe(attempt, last.get().queue())));
      return Main.DONE;
    }
    List<Simulation> missing = execution.collectStored();
    if (!active && missing.isEmpty()) {
      try (ResultFolder folder = new ResultFolder(results)) {
        return conclude(folder);
      }
    }
    Shutdown.skipOnHangup();
    Shutdown onInterrupt = Shutdown.runs(this::cancel);
    try (onInterrupt) {
      if (active) {
        followed = last.get();
        err.println(
            "Following the jobs that are already submitted, named " + last.get().name() + ".");
      }
      Submission submission = active ? last.get() : submit(last, missing);
      if (detach) {
        out.println(
            "The jobs will write the results to "
                + results
                + ". The same command shows their progress.");
        return Main.DONE;
      }
      err.println("Ctrl-C cancels the jobs. If the terminal closes, they go on.");
      return follow(submission);
    }
  }

  /** The work of an attempt's report job. */
  int report(Attempt attempt) {
    if (!dispatcher.matches(attempt.submission())) {
      throw changed();
    }
    try (ResultFolder folder = awaitFolder()) {
      return settle(attempt, folder).orElse(Main.DONE);
    }
  }

  private Submission submit(Optional<Submission> last, List<Simulation> missing) {
    dispatcher.checkRequest();
    last.filter(dispatcher::matches)
        .flatMap(Submission::lastAttempt)
        .ifPresent(this::recallFailures);
    ResultFolder folder = new ResultFolder(results);
    try (folder) {
      if (Submission.lastIn(results).filter(Submission::isActive).isPresent()) {
        throw new BadInputException(
            results
                + ": another llcsim has just submitted jobs for this folder; run the command again");
      }
      Submission submission = dispatcher.open(arguments);
      synchronized (this) {
        followed = submission;
        dispatcher.start(submission, missing);
      }
      return submission;
    }
  }

  /** Someone who was away learns why there is more to do. */
  private void recallFailures(Attempt attempt) {
    dispatcher.takeStock(attempt);
    execution.outcomes().stream()
        .flatMap(outcome -> outcome.failure().stream())
        .distinct()
        .limit(attempt.submission().isCancelled() ? 0 : FAILURES_RECALLED)
        .forEach(failure -> err.println("Last time: " + failure.message()));
  }

  private int follow(Submission submission) {
    ClusterProgress progress = new ClusterProgress(err);
    OptionalInt status = OptionalInt.empty();
    while (status.isEmpty()) {
      Attempt attempt = submission.lastAttempt().orElseThrow();
      progress.await(attempt);
      while (Shutdown.hasBegun()) {
        // The hook has the last word.
        LockSupport.park();
      }
      if (attempt.isLast()) {
        checkUnchanged(submission);
        try (ResultFolder folder = awaitFolder()) {
          // Another command may have been submitting when the queue looked empty.
          status = submission.isActive() ? OptionalInt.empty() : settle(attempt, folder);
        }
      }
    }
    return status.getAsInt();
  }

  /** Jobs leave out what an edit has changed, and would do so again. */
  private void checkUnchanged(Submission submission) {
    if (!submission.hasEnded() && !execution.collectStored().isEmpty()) {
      Experiment now = RunCommand.plan(arguments, results);
      if (!new Dispatcher(now, SlurmSettings.read(now.keys()), err::println).matches(submission)) {
        throw changed();
      }
    }
  }

  /**
   * Writes the results of an attempt whose tasks have ended, or submits the next. The report job
   * does this, and so does a waiting command, in case that job was lost. It is empty if there is
   * another attempt to wait for.
   */
  private OptionalInt settle(Attempt attempt, ResultFolder folder) {
    Submission submission = attempt.submission();
    if (!attempt.isLast()) {
      return OptionalInt.empty();
    }
    List<Simulation> lost = dispatcher.takeStock(attempt);
    if (lost.isEmpty() || !dispatcher.mayRetry(attempt)) {
      int status = conclude(folder);
      submission.finish();
      return OptionalInt.of(status);
    }
    try {
      synchronized (this) {
        dispatcher.retry(attempt, lost);
      }
      return OptionalInt.empty();
    } catch (BadInputException refused) {
      // Some clusters take no job from a node. It is not finished, so a waiting command tries.
      err.println("warning: cannot submit the lost tasks again: " + refused.getMessage());
      return OptionalInt.of(conclude(folder));
    }
  }

  private int conclude(ResultFolder folder) {
    execution.cache().trim();
    return new Conclusion(execution, folder, out, err).report();
  }

  private ResultFolder awaitFolder() {
    Duration step = Duration.ofMillis(250);
    for (long left = PATIENCE.dividedBy(step); left > 0; left--) {
      try {
        return new ResultFolder(results);
      } catch (BadInputException taken) {
        ClusterProgress.sleep(step);
      }
    }
    return new ResultFolder(results);
  }

  /** It waits for any submitting to end, so that no job escapes. */
  private synchronized void cancel() {
    Submission submission = followed;
    if (submission == null || submission.hasEnded()) {
      return;
    }
    StatusLine.clear(err);
    try {
      submission.cancel();
      err.println(
          "\nInterrupted; the jobs are cancelled. The finished runs are kept, and the same command carries on.");
    } catch (BadInputException e) {
      Main.report(Failure.of(e), err);
    }
  }

  private BadInputException changed() {
    return new BadInputException(
        results
            + ": the experiment, a trace, a plugin or llcsim changed after the jobs were submitted, so no results are written;"
            + " the finished runs are kept, and the same command runs what is missing");
  }
}
