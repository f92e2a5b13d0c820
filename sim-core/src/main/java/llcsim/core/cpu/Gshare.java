package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.api.parts.SaturatingCounters;
import llcsim.core.machine.CoreSpec;

/**
 * The branch predictor: counters indexed by the PC XOR the global history. It predicts no target.
 */
final class Gshare {
  private final SaturatingCounters counters;
  private final int historyBits;
  private final int weaklyTaken;
  private int history;

  @Inject
  Gshare(CoreSpec spec) {
    historyBits = spec.branches().historyBits();
    weaklyTaken = 1 << (spec.branches().counterBits() - 1);
    counters =
        SaturatingCounters.ofBits(1 << historyBits, spec.branches().counterBits(), weaklyTaken);
  }

  /** Predicts a branch, learns its outcome and returns whether the guess was wrong. */
  boolean mispredicts(long pc, boolean taken) {
    int mask = counters.size() - 1;
    int index = (int) (pc ^ pc >>> historyBits ^ pc >>> (2 * historyBits) ^ history) & mask;
    int counter = counters.get(index);
    counters.set(index, counter + (taken ? 1 : -1));
    history = (history << 1 | (taken ? 1 : 0)) & mask;
    return (counter >= weaklyTaken) != taken;
  }
}
