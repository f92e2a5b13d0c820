package llcsim.policy.ship;

import llcsim.api.Geometry;
import llcsim.api.parts.LibcRandom;
import llcsim.api.parts.RrpvTable;
import llcsim.api.parts.SampledSets;
import llcsim.api.parts.SaturatingCounters;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.ReplacementPolicy;

/** The state and rules of {@link ShipPlusPlus}. A high counter means reused. */
final class ShipPlusPlusPolicy implements ReplacementPolicy {
  private final Geometry geometry;
  private final RrpvTable rrpv;
  private final boolean[] prefetched;
  private final LibcRandom random;
  private final SampledSets sampled;
  private final int signatures;
  private final int prefetchTrainingPercent;

  /** Each core's table, one after another. */
  private final SaturatingCounters shct;

  // For the lines of sampled sets: the counter of their owner and signature, and their outcome.
  private final int[] counterOf;
  private final boolean[] reused;

  ShipPlusPlusPolicy(PolicyContext context) {
    geometry = context.geometry();
    rrpv = new RrpvTable(geometry, ShipPlusPlus.RRPV_BITS);
    prefetched = new boolean[geometry.lines()];
    random = new LibcRandom(context.seed());
    sampled =
        SampledSets.drawn(
            geometry.sets(),
            Math.min(context.get(ShipPlusPlus.SAMPLED_SETS), geometry.sets()),
            random::next);
    signatures = context.get(ShipPlusPlus.SHCT_ENTRIES);
    prefetchTrainingPercent =
        context
            .get(ShipPlusPlus.PREFETCH_TRAINING)
            .orElse(context.cores() > 1 && context.prefetching() ? 100 : 5);
    shct =
        SaturatingCounters.ofBits(
            context.cores() * signatures, context.get(ShipPlusPlus.COUNTER_BITS), 1);
    counterOf = new int[geometry.lines()];
    reused = new boolean[geometry.lines()];
  }

  @Override
  public void onHit(Access access, int way) {
    if (access.isWriteback()) {
      return;
    }
    int line = geometry.line(access.set(), way);
    boolean trains = sampled.contains(access.set());
    if (access.isPrefetch() && prefetched[line]) {
      trains = trains && random.next() % 100 < prefetchTrainingPercent;
    } else {
      // A prefetched line is seldom used again after its first use.
      rrpv.set(access.set(), way, prefetched[line] ? rrpv.max() : 0);
      prefetched[line] = false;
      trains = trains && !reused[line];
    }
    if (trains) {
      shct.increment(counterOf[line]);
      reused[line] = true;
    }
  }

  @Override
  public int victim(Access access) {
    return rrpv.victim(access.set());
  }

  @Override
  public void onFill(Access access, int way) {
    int line = geometry.line(access.set(), way);
    int counter =
        access.core() * signatures
            + Math.floorMod(2 * access.pc() + (access.isPrefetch() ? 1 : 0), signatures);
    if (sampled.contains(access.set())) {
      shct.set(counterOf[line], shct.get(counterOf[line]) + (reused[line] ? 1 : -1));
      counterOf[line] = counter;
      reused[line] = false;
    }
    prefetched[line] = access.isPrefetch();
    rrpv.set(access.set(), way, insertion(access, shct.get(counter)));
  }

  private int insertion(Access access, int confidence) {
    if (access.isWriteback()) {
      return rrpv.max();
    }
    if (confidence == 0) {
      // The authors' code draws here to no effect, which moves the later draws.
      random.next();
      return rrpv.max();
    }
    if (confidence == shct.max()) {
      return access.isPrefetch() ? 1 : 0;
    }
    return rrpv.max() - 1;
  }
}
