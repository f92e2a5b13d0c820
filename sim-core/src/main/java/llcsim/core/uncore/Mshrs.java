package llcsim.core.uncore;

/** A cache's miss registers. Each {@link #acquire} is followed by its {@link #release}. */
final class Mshrs {
  /** When each register is free, in ascending order. */
  private final long[] freeAt;

  private int acquired;

  Mshrs(int count) {
    freeAt = new long[count];
  }

  /** Returns when a miss that arrives at this time gets a register. */
  long acquire(long time) {
    // The register freed last before then, so that a dependent chain does not book them all.
    int register = freeAt.length - 1;
    while (register > 0 && freeAt[register] > time) {
      register--;
    }
    acquired = register;
    return Math.max(time, freeAt[register]);
  }

  void release(long time) {
    int register = acquired;
    for (; register + 1 < freeAt.length && freeAt[register + 1] < time; register++) {
      freeAt[register] = freeAt[register + 1];
    }
    freeAt[register] = time;
  }
}
