package llcsim.core.study;

import java.util.Arrays;
import llcsim.api.Geometry;
import llcsim.api.policy.Access;
import llcsim.api.policy.NextUse;
import llcsim.core.llc.LlcObserver;
import llcsim.core.llc.Oracle;
import llcsim.core.llc.Outcome;
import llcsim.core.llc.Phase;

/**
 * The quality of victims. A victim's rank is the number of candidates, the set's blocks and the
 * incoming one, whose next access comes strictly later than its own. So 0 is MIN's choice, and
 * blocks that are never used again all have that rank. The victim of a bypass is the incoming
 * block.
 */
public final class VictimRanks implements LlcObserver {
  private final Geometry geometry;
  private final Oracle future;
  private final long[] nextUses;
  private final long[] ranks;
  private long now;

  public VictimRanks(Geometry geometry, Oracle future) {
    this.geometry = geometry;
    this.future = future;
    nextUses = new long[geometry.lines()];
    ranks = new long[geometry.ways() + 1];
    Arrays.fill(nextUses, NextUse.NEVER);
  }

  @Override
  public void onAccess(Access access, Outcome outcome, int way, Phase phase) {
    future.advance();
    now++;
    long incoming = future.distance() == NextUse.NEVER ? NextUse.NEVER : now + future.distance();
    int first = geometry.line(access.set(), 0);
    boolean bypass = outcome == Outcome.BYPASS;
    if (phase == Phase.MEASURE && (bypass || outcome.evicts())) {
      long victim = bypass ? incoming : nextUses[first + way];
      int rank = incoming > victim ? 1 : 0;
      for (int line = first; line < first + geometry.ways(); line++) {
        rank += nextUses[line] > victim ? 1 : 0;
      }
      ranks[rank]++;
    }
    if (!bypass) {
      nextUses[first + way] = incoming;
    }
  }

  public Tally tally() {
    return Tally.of("victim_rank", ranks);
  }
}
