package llcsim.testkit;

import llcsim.core.llc.Outcome;

/** What became of one access. Each expectation fails with both the wanted and the real outcome. */
public final class Step {
  private final String access;
  private final Outcome outcome;
  private final int way;
  private final long evictedAddress;

  Step(String access, Outcome outcome, int way, long evictedAddress) {
    this.access = access;
    this.outcome = outcome;
    this.way = way;
    this.evictedAddress = evictedAddress;
  }

  public boolean isHit() {
    return outcome == Outcome.HIT;
  }

  public Step expectHit() {
    return expect(isHit(), "hit");
  }

  /** Any miss: a fill or a bypass. */
  public Step expectMiss() {
    return expect(!isHit(), "miss");
  }

  public Step expectBypass() {
    return expect(outcome == Outcome.BYPASS, "bypass");
  }

  public Step expectEviction(long block) {
    return expect(evictedAddress == block * TestCache.BLOCK_SIZE, "evict block " + block);
  }

  /** The way that was hit or filled. */
  public Step expectWay(int expected) {
    return expect(way == expected, "use way " + expected);
  }

  @Override
  public String toString() {
    return switch (outcome) {
      case HIT -> "hit in way " + way;
      case FILL -> "filled the empty way " + way;
      case REPLACE_CLEAN, REPLACE_DIRTY ->
          "evicted block " + (evictedAddress / TestCache.BLOCK_SIZE) + " from way " + way;
      case BYPASS -> "bypassed";
    };
  }

  private Step expect(boolean met, String wanted) {
    if (!met) {
      throw new AssertionError("expected " + access + " to " + wanted + ", but it " + this);
    }
    return this;
  }
}
