package llcsim.policy.mockingjay;

import java.util.Arrays;
import llcsim.api.parts.Bits;
import llcsim.api.parts.SampledSets;
import llcsim.api.policy.Access;

/** Recent accesses to the sampled sets, from which reuse distances are measured. */
final class SampledCache {
  private static final int EMPTY = -1;

  private final MockingjaySpec spec;
  private final ReuseDistancePredictor predictor;
  private final SampledSets sets;
  private final int[] clocks;
  private final int[] tags;
  private final int[] signatures;
  private final int[] times;

  SampledCache(MockingjaySpec spec, ReuseDistancePredictor predictor) {
    this.spec = spec;
    this.predictor = predictor;
    sets = spec.sampledSets();
    clocks = new int[sets.count()];
    tags = new int[sets.count() * spec.buckets() * spec.bucketWays()];
    signatures = new int[tags.length];
    times = new int[tags.length];
    Arrays.fill(tags, EMPTY);
  }

  void observe(Access access, int signature) {
    int slot = sets.slot(access.set());
    if (slot == SampledSets.NOT_SAMPLED) {
      return;
    }
    long aboveSet = access.block() / spec.geometry().sets();
    int first = (slot * spec.buckets() + (int) (aboveSet % spec.buckets())) * spec.bucketWays();
    int tag = (int) (aboveSet / spec.buckets()) & Bits.maxValue(spec.tagBits());
    int now = clocks[slot];
    int match = find(first, tag);
    if (match != EMPTY && age(match, now) <= spec.infinite()) {
      predictor.train(
          signatures[match],
          age(match, now) * (access.isPrefetch() ? spec.prefetchPercent() : 100) / 100);
      tags[match] = EMPTY;
    }
    int entry = makeRoom(first, now);
    tags[entry] = tag;
    signatures[entry] = signature;
    times[entry] = now;
    clocks[slot] = (now + 1) % spec.clockPeriod();
  }

  /** Expires the bucket's stale entries, or else its oldest, and returns its first free one. */
  private int makeRoom(int first, int now) {
    int oldest = first;
    for (int entry = first; entry < first + spec.bucketWays(); entry++) {
      if (tags[entry] != EMPTY && age(entry, now) > spec.infinite()) {
        expire(entry);
      } else if (age(entry, now) > age(oldest, now)) {
        oldest = entry;
      }
    }
    if (find(first, EMPTY) == EMPTY) {
      expire(oldest);
    }
    return find(first, EMPTY);
  }

  private void expire(int entry) {
    predictor.trainScan(signatures[entry]);
    tags[entry] = EMPTY;
  }

  private int find(int first, int tag) {
    for (int entry = first; entry < first + spec.bucketWays(); entry++) {
      if (tags[entry] == tag) {
        return entry;
      }
    }
    return EMPTY;
  }

  /** A quirk: an entry left alone for a whole period of the clock looks young again. */
  private int age(int entry, int now) {
    return Math.floorMod(now - times[entry], spec.clockPeriod());
  }
}
