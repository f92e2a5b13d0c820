package llcsim.core.llc;

import java.util.Arrays;
import llcsim.api.AccessType;

/** One core's LLC accesses, by type and outcome. */
public final class LlcCounts {
  private static final int OUTCOMES = Outcome.values().length;

  private final long[] counts = new long[AccessType.values().length * OUTCOMES];

  /** All zero. */
  public LlcCounts() {}

  void add(AccessType type, Outcome outcome) {
    counts[type.ordinal() * OUTCOMES + outcome.ordinal()]++;
  }

  public long accesses(AccessType type) {
    return Arrays.stream(counts, type.ordinal() * OUTCOMES, (type.ordinal() + 1) * OUTCOMES).sum();
  }

  /** A bypass is a miss. */
  public long misses(AccessType type) {
    return accesses(type) - count(type, Outcome.HIT);
  }

  public long accesses() {
    return Arrays.stream(counts).sum();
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
    return Arrays.stream(AccessType.values()).mapToLong(type -> count(type, outcome)).sum();
  }

  private long count(AccessType type, Outcome outcome) {
    return counts[type.ordinal() * OUTCOMES + outcome.ordinal()];
  }
}
