package llcsim.api.parts;

import java.util.Arrays;
import java.util.Objects;

/** The exact order of use of the ways of each set, in a cache or in a policy's own table. */
public final class LruOrder {
  /**
   * Up to so many ways, a set's order is one {@code long} of four-bit way numbers, newest lowest.
   */
  private static final int PACKED_WAYS = 16;

  private static final int WAY_BITS = 4;
  private static final long ONES = 0x1111_1111_1111_1111L;

  private final int ways;
  private final long[] stacks;

  /** For each packed set, a bit for each way that has been touched. */
  private final char[] used;

  /** For larger sets, the time of each line's last use. */
  private final long[] lastUse;

  private long now;

  /** An order in which no way has been used. */
  public LruOrder(int sets, int ways) {
    this.ways = ways;
    boolean packed = ways <= PACKED_WAYS;
    stacks = new long[packed ? sets : 0];
    used = new char[stacks.length];
    lastUse = new long[packed ? 0 : Math.multiplyExact(sets, ways)];
    long firstWayOldest = 0;
    for (int way = 0; packed && way < ways; way++) {
      firstWayOldest = firstWayOldest << WAY_BITS | way;
    }
    Arrays.fill(stacks, firstWayOldest);
  }

  /** Makes a way the most recent of its set. */
  public void touch(int set, int way) {
    if (ways > PACKED_WAYS) {
      lastUse[set * ways + way] = ++now;
      return;
    }
    long stack = stacks[set];
    long others = stack ^ ONES * Objects.checkIndex(way, ways);
    // The top bit of the lowest digit that is zero, which is the way's own place.
    long place = Long.lowestOneBit((others - ONES) & ~others & ONES << (WAY_BITS - 1));
    long throughPlace = 2 * place - 1;
    stacks[set] = (stack & ~throughPlace) | (stack << WAY_BITS & throughPlace) | way;
    used[set] = (char) (used[set] | 1 << way);
  }

  /** Whether the way has ever been touched. */
  public boolean isUsed(int set, int way) {
    return ways > PACKED_WAYS ? lastUse[set * ways + way] != 0 : (used[set] >> way & 1) != 0;
  }

  /** The first way that was never touched, or else the least recent one. */
  public int leastRecent(int set) {
    return ways > PACKED_WAYS
        ? oldest(set * ways)
        : (int) (stacks[set] >>> (WAY_BITS * (ways - 1)));
  }

  private int oldest(int first) {
    int oldest = first;
    long time = lastUse[first];
    for (int line = first + 1; line < first + ways; line++) {
      if (lastUse[line] < time) {
        time = lastUse[line];
        oldest = line;
      }
    }
    return oldest - first;
  }
}
