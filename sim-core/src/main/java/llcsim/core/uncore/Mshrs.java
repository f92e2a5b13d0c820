package llcsim.core.uncore;

import llcsim.core.support.Cycles;

/** A cache's miss registers. Each {@link #acquire} is followed by its {@link #release}. */
final class Mshrs {
  /** When each register is free, in ascending order. The last place is that of the acquired one. */
  private final long[] freeAt;

  Mshrs(int count) {
    freeAt = new long[count];
  }

  /** Returns when a miss that arrives at this time gets a register. */
  long acquire(long time) {
    // The register freed last before then, so that a dependent chain does not book them all.
    int register = freeAt.length - 1;
    long taken = freeAt[register];
    while (taken > time && register != 0) {
      long earlier = freeAt[--register];
      freeAt[register] = taken;
      taken = earlier;
    }
    return Cycles.later(time, taken);
  }

  void release(long time) {
    int register = freeAt.length - 1;
    while (register != 0 && freeAt[register - 1] > time) {
      freeAt[register] = freeAt[register - 1];
      register--;
    }
    freeAt[register] = time;
  }
}
