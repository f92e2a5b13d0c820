package llcsim.api.parts;

/**
 * Treats a {@code long} as eight numbers from 0 to 127, and works on all at once with no branch.
 */
final class ByteLanes {
  static final long ONES = 0x0101_0101_0101_0101L;

  private static final int TOP_BIT = 7;
  private static final long TOPS = ONES << TOP_BIT;

  /** Multiplying by it moves the lowest bit of each lane into the top byte. */
  private static final long GATHER = 0x0102_0408_1020_4080L;

  private ByteLanes() {}

  /** 1 in each lane where the first is below the second, and 0 in the others. */
  static long below(long first, long second) {
    return (~((first | TOPS) - second) & TOPS) >>> TOP_BIT;
  }

  /** A bit for each lane that holds this value. */
  static int matching(long lanes, int value) {
    return (int) ((below(lanes ^ ONES * value, ONES) * GATHER) >>> (Long.SIZE - Byte.SIZE));
  }

  /** The larger of the two in each lane. */
  static long max(long first, long second) {
    return first ^ ((first ^ second) & below(first, second) * 0xFF);
  }

  static int highest(long lanes) {
    long halved = max(lanes, lanes >>> Integer.SIZE);
    int quartered = (int) max(halved, halved >>> Short.SIZE);
    return Math.max(quartered & 0xFF, quartered >>> Byte.SIZE & 0xFF);
  }
}
