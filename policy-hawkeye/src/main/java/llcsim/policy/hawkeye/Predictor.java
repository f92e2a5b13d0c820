package llcsim.policy.hawkeye;

import llcsim.api.parts.Crc;
import llcsim.api.parts.SaturatingCounters;

/** Whether a PC's lines are cache-friendly. Demands and prefetches have separate counters. */
final class Predictor {
  private final SaturatingCounters counters;
  private final int entries;
  private final int friendly;

  Predictor(HawkeyeSpec spec) {
    entries = spec.predictorEntries();
    friendly = 1 << (spec.counterBits() - 1);
    counters = SaturatingCounters.ofBits(2 * entries, spec.counterBits(), friendly);
  }

  int signatureOf(long pc) {
    long hash = Crc.hash(pc, 32);
    return (int) (Integer.bitCount(entries) == 1 ? hash & (entries - 1) : hash % entries);
  }

  boolean isFriendly(int signature, boolean prefetch) {
    return counters.get(index(signature, prefetch)) >= friendly;
  }

  void reward(int signature, boolean prefetch) {
    counters.increment(index(signature, prefetch));
  }

  void punish(int signature, boolean prefetch) {
    counters.decrement(index(signature, prefetch));
  }

  private int index(int signature, boolean prefetch) {
    return prefetch ? entries + signature : signature;
  }
}
