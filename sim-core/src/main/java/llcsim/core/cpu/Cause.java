package llcsim.core.cpu;

/**
 * The newest LLC request that can delay a time, and the cycles on the path from that request's
 * finish. They share one {@code long}, the request on top, so that the later of two causes is their
 * maximum: the newer request wins, and for one request the longer path does. The slack is what the
 * path leaves of the time since that finish.
 */
public final class Cause {
  static final long NONE = 0;

  private static final int PATH_BITS = 24;
  private static final long PATH_TOO_LONG = 1L << (PATH_BITS - 1);

  private Cause() {}

  /** The request's number, from 1, or 0 for none. */
  public static long request(long cause) {
    return cause >>> PATH_BITS;
  }

  public static long path(long cause) {
    return cause & ((1L << PATH_BITS) - 1);
  }

  static long finishOf(long request) {
    return request << PATH_BITS;
  }

  /** A cause, so many cycles of work later. */
  static long lengthened(long cause, long cycles) {
    // The front end has long since waited for a request so far back.
    return ((cause + cycles) & PATH_TOO_LONG) != 0 ? NONE : cause + cycles;
  }
}
