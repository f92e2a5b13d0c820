package llcsim.runner.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import llcsim.core.replay.RunResult;
import llcsim.runner.execution.ExecutionListener;
import llcsim.runner.execution.Task;
import llcsim.runner.experiment.Simulation;
import llcsim.runner.results.TextTable;

/** Shows progress: one line that is redrawn on a terminal, and a line for each task in a log. */
final class ProgressDisplay implements ExecutionListener, AutoCloseable {
  private final PrintWriter err;
  private final long startNanos = System.nanoTime();
  private final TimeLeft timeLeft;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> redrawing;
  private int reused;
  private int total;
  private int finished;
  private boolean closed;

  ProgressDisplay(PrintWriter err, int threads) {
    this.err = err;
    timeLeft = new TimeLeft(threads);
    long periodMillis = StatusLine.isShown() ? 200 : 30_000;
    redrawing =
        timer.scheduleAtFixedRate(
            this::showRunning, periodMillis, periodMillis, TimeUnit.MILLISECONDS);
  }

  @Override
  public synchronized void reused(Simulation simulation, RunResult result) {
    reused++;
  }

  @Override
  public synchronized void queued(List<Task> tasks) {
    total = tasks.size();
    tasks.forEach(timeLeft::queued);
    if (reused > 0) {
      err.println(
          "The results folder already holds "
              + (tasks.isEmpty() ? "all " : "")
              + reused
              + " of the simulations.");
    }
  }

  @Override
  public synchronized void started(Task task) {
    timeLeft.started(task, elapsed());
  }

  @Override
  public synchronized void ended(Task task, Task.Ending ending) {
    timeLeft.ended(task, ending, elapsed());
    finished++;
    if (!StatusLine.isShown() && !closed) {
      err.println(
          counts()
              + TextTable.printable(task.title())
              + (ending == Task.Ending.DONE ? "" : ": " + ending.name().toLowerCase(Locale.ROOT)));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    redrawing.cancel(false);
    timer.shutdown();
    StatusLine.clear(err);
  }

  private synchronized void showRunning() {
    if (timeLeft.running().isEmpty() || closed) {
      return;
    }
    String tasks =
        timeLeft.running().stream()
            .map(
                task ->
                    TextTable.printable(task.title())
                        + " "
                        + (int) (100 * task.progress().fraction())
                        + "%")
            .collect(Collectors.joining(", "));
    if (StatusLine.isShown()) {
      StatusLine.draw(err, timeLeft.fraction(), counts() + tasks);
    } else {
      err.println(counts() + "running: " + tasks);
    }
  }

  private String counts() {
    OptionalDouble left = finished == total ? OptionalDouble.empty() : timeLeft.seconds(elapsed());
    return "["
        + finished
        + "/"
        + total
        + ", "
        + TimeLeft.format(elapsed())
        + (left.isPresent() ? ", " + TimeLeft.format(left.getAsDouble()) + " left" : "")
        + "] ";
  }

  private double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
