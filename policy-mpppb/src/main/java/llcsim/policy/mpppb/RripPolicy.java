package llcsim.policy.mpppb;

import llcsim.api.parts.LibcRandom;
import llcsim.api.parts.RrpvTable;
import llcsim.api.policy.PolicyContext;

/** SRRIP with a random choice among the distant lines. */
final class RripPolicy implements BasePolicy {
  static final int RRPV_BITS = 2;

  private final Placement placement;
  private final RrpvTable rrpv;
  private final LibcRandom random;

  RripPolicy(Tuning tuning, PolicyContext context) {
    placement = tuning.placement();
    rrpv = new RrpvTable(context.geometry(), RRPV_BITS);
    random = new LibcRandom(context.seed());
  }

  @Override
  public int candidate(int set) {
    rrpv.victim(set);
    int distant = rrpv.matching(set, 0, rrpv.max());
    for (int skipped = random.next() % Integer.bitCount(distant); skipped > 0; skipped--) {
      distant &= distant - 1;
    }
    return Integer.numberOfTrailingZeros(distant);
  }

  @Override
  public boolean isBurst(int set, int way, boolean fill) {
    return rrpv.get(set, way) == 0;
  }

  @Override
  public void promote(int set, int way, int confidence) {
    rrpv.set(set, way, 0);
  }

  @Override
  public void place(int set, int way, int confidence) {
    rrpv.set(set, way, placement.of(confidence));
  }
}
