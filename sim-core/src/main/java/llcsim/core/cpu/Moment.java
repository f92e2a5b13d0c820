package llcsim.core.cpu;

import java.util.stream.Stream;
import llcsim.core.support.Cycles;

/**
 * A time in the core, with its {@link Cause}. It is mutable, so that the core allocates nothing.
 */
public final class Moment {
  private long cycle;
  private long cause;

  Moment() {}

  static Moment[] array(int length) {
    return Stream.generate(Moment::new).limit(length).toArray(Moment[]::new);
  }

  public long cycle() {
    return cycle;
  }

  public long cause() {
    return cause;
  }

  /** Becomes a time that nothing can delay. */
  public void set(long time) {
    set(time, Cause.NONE);
  }

  void set(long time, long because) {
    cycle = time;
    cause = because;
  }

  void set(Moment other) {
    set(other.cycle, other.cause);
  }

  /** Becomes the time at which a request finishes. */
  public void setFinish(long time, long request) {
    set(time, Cause.finishOf(request));
  }

  /** Becomes the later of itself and another. */
  void waitFor(Moment other) {
    waitFor(other.cycle, other.cause);
  }

  void waitFor(long time, long because) {
    set(Cycles.later(cycle, time), Cycles.later(cause, because));
  }

  void waitUntil(long time) {
    cycle = Cycles.later(cycle, time);
  }

  void add(long cycles) {
    set(cycle + cycles, Cause.lengthened(cause, cycles));
  }
}
