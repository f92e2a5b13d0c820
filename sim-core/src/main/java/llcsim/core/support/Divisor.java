package llcsim.core.support;

/** Divides numbers that are not negative, by a shift where the divisor allows. */
public final class Divisor {
  private final long divisor;
  private final int shift;

  public Divisor(long divisor) {
    this.divisor = divisor;
    shift = Long.bitCount(divisor) == 1 ? Long.numberOfTrailingZeros(divisor) : -1;
  }

  public long quotient(long number) {
    return shift < 0 ? number / divisor : number >>> shift;
  }

  public int remainder(long number) {
    return (int) (shift < 0 ? number % divisor : number & (divisor - 1));
  }
}
