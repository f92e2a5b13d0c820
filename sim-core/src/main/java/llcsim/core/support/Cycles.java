package llcsim.core.support;

/** Compares times without a branch, since which is later is too hard for the host to predict. */
public final class Cycles {
  private Cycles() {}

  public static long later(long first, long second) {
    long lead = first - second;
    return first - (lead & (lead >> 63));
  }

  public static long earlier(long first, long second) {
    long lead = first - second;
    return second + (lead & (lead >> 63));
  }
}
