package llcsim.core.cpu;

import java.util.stream.Stream;
import llcsim.core.support.Cycles;

/**
 * A time in the core, with the newest LLC request that can delay it. It is mutable, so that the
 * core allocates nothing.
 *
 * <p>The request's number and the cycles on the path from its finish share one {@code long}, the
 * number on top. The later of two moments is then two maxima: the newer request wins, and for one
 * request the longer path does. The slack is what the path leaves of the time since that finish.
 */
public final class Moment {
  private static final int PATH_BITS = 24;
  private static final long PATH_TOO_LONG = 1L << (PATH_BITS - 1);

  private long cycle;
  private long cause;

  Moment() {}

  static Moment[] array(int length) {
    return Stream.generate(Moment::new).limit(length).toArray(Moment[]::new);
  }

  public long cycle() {
    return cycle;
  }

  /** The number, from 1, of the request that can delay it, or 0 for none. */
  public long request() {
    return cause >>> PATH_BITS;
  }

  /** The cycles of work between that request's finish and this moment. */
  public long path() {
    return cause & ((1L << PATH_BITS) - 1);
  }

  /** The request and the path together; a later request's is always greater. */
  long cause() {
    return cause;
  }

  /** Becomes a time that nothing can delay. */
  public void set(long time) {
    cycle = time;
    cause = 0;
  }

  void set(long time, long because) {
    cycle = time;
    cause = because;
  }

  void set(Moment other) {
    cycle = other.cycle;
    cause = other.cause;
  }

  /** Becomes the time at which a request finishes. */
  public void setFinish(long time, long request) {
    cycle = time;
    cause = request << PATH_BITS;
  }

  /** Becomes the later of itself and another. */
  void waitFor(Moment other) {
    cycle = Cycles.later(cycle, other.cycle);
    cause = Cycles.later(cause, other.cause);
  }

  void waitUntil(long time) {
    cycle = Cycles.later(cycle, time);
  }

  void add(long cycles) {
    cycle += cycles;
    cause = lengthened(cause, cycles);
  }

  /** A cause, so many cycles of work later. */
  static long lengthened(long cause, long cycles) {
    // The front end has long since waited for a request so far back.
    return ((cause + cycles) & PATH_TOO_LONG) != 0 ? 0 : cause + cycles;
  }
}
