package llcsim.core.metrics;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import llcsim.core.replay.RunState;
import llcsim.core.replay.RunWatcher;

/**
 * Hands a simulation's plain counters to other threads, a few times a second and at its end. In
 * between it only reads the clock, and it never waits for a reader.
 */
public final class SnapshotPublisher implements RunWatcher {
  private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final AtomicReference<Snapshot> latest = new AtomicReference<>(Snapshot.START);
  private long due = System.nanoTime();

  /** It publishes at the first mark. */
  public SnapshotPublisher() {}

  /** Any thread may ask. */
  public Snapshot latest() {
    return requireNonNull(latest.get());
  }

  @Override
  public void onMark(RunState state, int core) {
    if (System.nanoTime() - due >= 0) {
      publish(state);
    }
  }

  @Override
  public void onEnd(RunState state) {
    publish(state);
  }

  private void publish(RunState state) {
    latest.set(latest().next(state));
    due = System.nanoTime() + PERIOD_NANOS;
  }
}
