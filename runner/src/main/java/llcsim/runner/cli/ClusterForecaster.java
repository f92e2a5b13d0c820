package llcsim.runner.cli;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import llcsim.runner.execution.ExecutionListener;
import llcsim.runner.execution.Task;
import llcsim.runner.slurm.Attempt;
import llcsim.runner.slurm.Stage;

/** Tells waiting commands, from inside a Slurm task, how long that task will take. */
final class ClusterForecaster implements ExecutionListener, AutoCloseable {
  private static final int FIRST_SECONDS = 10;

  /** Each forecast is a write to a file system that a thousand tasks may share. */
  private static final int PERIOD_SECONDS = 30;

  private final Attempt attempt;
  private final Stage stage;
  private final int index;
  private final TimeLeft timeLeft;
  private final long startNanos = System.nanoTime();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> publishing;

  ClusterForecaster(Attempt attempt, Stage stage, int index, int threads) {
    this.attempt = attempt;
    this.stage = stage;
    this.index = index;
    timeLeft = new TimeLeft(threads);
    publishing =
        timer.scheduleWithFixedDelay(
            () -> secondsLeft().ifPresent(this::publish),
            FIRST_SECONDS,
            PERIOD_SECONDS,
            TimeUnit.SECONDS);
  }

  @Override
  public synchronized void queued(List<Task> tasks) {
    tasks.forEach(timeLeft::queued);
  }

  @Override
  public synchronized void started(Task task) {
    timeLeft.started(task, elapsed());
  }

  @Override
  public synchronized void ended(Task task, Task.Ending ending) {
    timeLeft.ended(task, ending, elapsed());
  }

  @Override
  public void close() {
    publishing.cancel(false);
    timer.shutdown();
    publish(0);
  }

  private synchronized OptionalDouble secondsLeft() {
    return timeLeft.seconds(elapsed());
  }

  private void publish(double secondsLeft) {
    attempt.noteForecast(stage, index, elapsed(), secondsLeft);
  }

  private double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
