package llcsim.core.uncore;

/** A cache's miss registers. Each {@link #acquire} is followed by its {@link #release}. */
final class Mshrs {
  private final long[] freeAt;
  private int acquired;

  Mshrs(int count) {
    freeAt = new long[count];
  }

  /** Returns when a miss that arrives at this time gets a register. */
  long acquire(long time) {
    // The register freed last before then, so that a dependent chain does not book them all.
    int best = 0;
    for (int i = 1; i < freeAt.length; i++) {
      if (freeAt[best] <= time
          ? freeAt[i] <= time && freeAt[i] > freeAt[best]
          : freeAt[i] < freeAt[best]) {
        best = i;
      }
    }
    acquired = best;
    return Math.max(time, freeAt[best]);
  }

  void release(long time) {
    freeAt[acquired] = time;
  }
}
