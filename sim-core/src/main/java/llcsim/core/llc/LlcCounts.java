package llcsim.core.llc;

import llcsim.api.AccessType;

/** One core's LLC accesses, by type and outcome. */
public final class LlcCounts {
  private static final int OUTCOMES = Outcome.values().length;

  private final long[] counts = new long[AccessType.values().length * OUTCOMES];

  /** All zero. */
  public LlcCounts() {}

  /** The counts that {@link #cells} gave. */
  public static LlcCounts of(long[] cells) {
    LlcCounts copy = new LlcCounts();
    if (cells.length != copy.counts.length) {
      throw new IllegalArgumentException(cells.length + " counts, not " + copy.counts.length);
    }
    System.arraycopy(cells, 0, copy.counts, 0, cells.length);
    return copy;
  }

  /** A copy of the counts: for each type in turn, one for each outcome. */
  public long[] cells() {
    return counts.clone();
  }

  void add(AccessType type, Outcome outcome) {
    counts[type.ordinal() * OUTCOMES + outcome.ordinal()]++;
  }

  public long accesses(AccessType type) {
    return sum(type.ordinal() * OUTCOMES, (type.ordinal() + 1) * OUTCOMES, 1);
  }

  /** A bypass is a miss. */
  public long misses(AccessType type) {
    return accesses(type) - count(type, Outcome.HIT);
  }

  public long accesses() {
    return sum(0, counts.length, 1);
  }

  public long hits() {
    return count(Outcome.HIT);
  }

  public long misses() {
    return accesses() - hits();
  }

  public long demandMisses() {
    return misses(AccessType.LOAD) + misses(AccessType.RFO);
  }

  public long bypasses() {
    return count(Outcome.BYPASS);
  }

  public long evictions() {
    return count(Outcome.REPLACE_CLEAN) + dirtyEvictions();
  }

  public long dirtyEvictions() {
    return count(Outcome.REPLACE_DIRTY);
  }

  private long count(Outcome outcome) {
    return sum(outcome.ordinal(), counts.length, OUTCOMES);
  }

  private long sum(int from, int to, int step) {
    long sum = 0;
    for (int i = from; i < to; i += step) {
      sum += counts[i];
    }
    return sum;
  }

  public long count(AccessType type, Outcome outcome) {
    return counts[type.ordinal() * OUTCOMES + outcome.ordinal()];
  }
}
