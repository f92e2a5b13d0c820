package llcsim.policy.ship;

import java.util.Arrays;
import llcsim.api.parts.LruOrder;
import llcsim.api.parts.SampledSets;
import llcsim.api.parts.SaturatingCounters;
import llcsim.api.policy.Access;

/** SHiP's shadow directories: what LRU would hold in the sampled sets, and which PC inserted it. */
final class ShipSampler {
  private final SampledSets sets;
  private final int ways;
  private final LruOrder order;
  private final long[] blocks;
  private final int[] signatures;
  private final boolean[] used;

  ShipSampler(SampledSets sets, int ways) {
    this.sets = sets;
    this.ways = ways;
    order = new LruOrder(sets.count(), ways);
    blocks = new long[sets.count() * ways];
    signatures = new int[blocks.length];
    used = new boolean[blocks.length];
    Arrays.fill(blocks, -1);
  }

  boolean samples(int set) {
    return sets.contains(set);
  }

  /** Counts a reuse for the signature that inserted the block, and an unused eviction against. */
  void train(Access access, int signature, SaturatingCounters shct) {
    int directory = sets.slot(access.set());

    int first = directory * ways;
    for (int way = 0; way < ways; way++) {
      if (blocks[first + way] == access.block()) {
        shct.decrement(signatures[first + way]);
        used[first + way] = true;
        order.touch(directory, way);
        return;
      }
    }
    int way = order.leastRecent(directory);
    if (order.isUsed(directory, way) && !used[first + way]) {
      shct.increment(signatures[first + way]);
    }
    blocks[first + way] = access.block();
    signatures[first + way] = signature;
    used[first + way] = false;
    order.touch(directory, way);
  }
}
