package llcsim.api.parts;

/** The exact order of use of the ways of each set, in a cache or in a policy's own table. */
public final class LruOrder {
  private final long[] lastUse;
  private final int ways;
  private long now;

  /** An order in which no way has been used. */
  public LruOrder(int sets, int ways) {
    this.lastUse = new long[Math.multiplyExact(sets, ways)];
    this.ways = ways;
  }

  /** Makes a way the most recent of its set. */
  public void touch(int set, int way) {
    lastUse[set * ways + way] = ++now;
  }

  /** Whether the way has ever been touched. */
  public boolean isUsed(int set, int way) {
    return lastUse[set * ways + way] != 0;
  }

  /** The first way that was never touched, or else the least recent one. */
  public int leastRecent(int set) {
    int first = set * ways;
    int oldest = 0;
    for (int way = 1; way < ways; way++) {
      if (lastUse[first + way] < lastUse[first + oldest]) {
        oldest = way;
      }
    }
    return oldest;
  }
}
