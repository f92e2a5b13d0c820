package llcsim.core.uncore;

/** Divides numbers that are not negative, by a shift where the divisor allows. */
final class Divisor {
  private final long divisor;
  private final int shift;

  Divisor(long divisor) {
    this.divisor = divisor;
    shift = Long.bitCount(divisor) == 1 ? Long.numberOfTrailingZeros(divisor) : -1;
  }

  long quotient(long number) {
    return shift < 0 ? number / divisor : number >>> shift;
  }

  int remainder(long number) {
    return (int) (shift < 0 ? number % divisor : number & (divisor - 1));
  }
}
