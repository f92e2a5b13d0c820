package llcsim.runner.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import llcsim.runner.experiment.Execution;

/** Shows progress: one line that is redrawn on a terminal, and a line for each task in a log. */
final class ProgressDisplay implements Execution.Listener, AutoCloseable {
  private static final int BAR_WIDTH = 20;
  private static final int LINE_WIDTH = 79;
  private static final String CLEAR_LINE = "\r\033[K";

  /** The launcher sets it, because Java cannot tell whether standard error is a terminal. */
  private final boolean terminal = Boolean.getBoolean("llcsim.terminal");

  private final PrintWriter err;
  private final int total;
  private final long startNanos = System.nanoTime();
  private final List<Execution.Task> running = new ArrayList<>();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> redrawing;
  private int finished;

  ProgressDisplay(PrintWriter err, int total) {
    this.err = err;
    this.total = total;
    long periodMillis = terminal ? 200 : 30_000;
    redrawing =
        timer.scheduleAtFixedRate(
            this::showRunning, periodMillis, periodMillis, TimeUnit.MILLISECONDS);
  }

  @Override
  public synchronized void started(Execution.Task task) {
    running.add(task);
  }

  @Override
  public synchronized void finished(Execution.Task task, boolean succeeded) {
    running.remove(task);
    finished++;
    if (!terminal) {
      err.println(counts() + printable(task.title()) + (succeeded ? "" : ": failed"));
    }
  }

  @Override
  public synchronized void close() {
    redrawing.cancel(false);
    timer.shutdown();
    err.print(terminal ? CLEAR_LINE : "");
    err.flush();
  }

  private synchronized void showRunning() {
    if (running.isEmpty()) {
      return;
    }
    String tasks =
        running.stream()
            .map(
                task ->
                    printable(task.title()) + " " + (int) (100 * task.progress().fraction()) + "%")
            .collect(Collectors.joining(", "));
    if (terminal) {
      int filled =
          (int)
              (BAR_WIDTH
                  * (finished
                      + running.stream().mapToDouble(task -> task.progress().fraction()).sum())
                  / total);
      String line = "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + " " + counts() + tasks;
      err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), LINE_WIDTH)));
      err.flush();
    } else {
      err.println(counts() + "running: " + tasks);
    }
  }

  private String counts() {
    return String.format(
        Locale.ROOT, "[%d/%d, %.0f s] ", finished, total, (System.nanoTime() - startNanos) / 1e9);
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cntrl}", "?");
  }
}
