package llcsim.core.support;

/**
 * Compares times. The compiler makes a conditional move of a comparison that often goes either way.
 * These do, as all callers share their profile; those of {@link Math} may not.
 */
public final class Cycles {
  private Cycles() {}

  public static long later(long first, long second) {
    return first > second ? first : second;
  }

  /** The value if the first time is later than the second, or else 0. It never branches. */
  public static long ifLater(long first, long second, long value) {
    return value & (second - first) >> (Long.SIZE - 1);
  }

  public static long earlier(long first, long second) {
    return first < second ? first : second;
  }
}
