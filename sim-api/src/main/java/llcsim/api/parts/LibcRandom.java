package llcsim.api.parts;

/**
 * The sequence of glibc's {@code rand()}, so that a policy ported from C decides as it did there.
 */
public final class LibcRandom {
  private static final int LONG_LAG = 31;
  private static final int SHORT_LAG = 3;
  private static final int DISCARDED = 310;

  private final int[] history = new int[LONG_LAG];
  private int oldest = SHORT_LAG;

  /** Seed 1 gives the sequence of a program that never calls {@code srand}. */
  public LibcRandom(long seed) {
    history[0] = (int) seed == 0 ? 1 : (int) seed;
    for (int i = 1; i < LONG_LAG; i++) {
      history[i] = Math.floorMod(16807L * history[i - 1], Integer.MAX_VALUE);
    }
    for (int i = 0; i < DISCARDED; i++) {
      next();
    }
  }

  /** The next number, from 0 to 2^31 - 1. */
  public int next() {
    history[oldest] += history[(oldest + LONG_LAG - SHORT_LAG) % LONG_LAG];
    int draw = history[oldest] >>> 1;
    oldest = (oldest + 1) % LONG_LAG;
    return draw;
  }
}
