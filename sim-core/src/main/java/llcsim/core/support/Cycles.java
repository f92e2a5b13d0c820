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

  public static long earlier(long first, long second) {
    return first < second ? first : second;
  }
}
