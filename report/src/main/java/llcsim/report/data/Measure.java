package llcsim.report.data;

import org.jspecify.annotations.Nullable;

/** A figure by which policies are compared. All but the first two are percentages. */
public enum Measure {
  MPKI("an access stream has no instructions"),
  DEMAND_MISSES("not counted"),
  MISS_REDUCTION("LRU has no demand misses"),
  SPEEDUP("an access stream has no IPC"),
  GAP_CLOSED("the gap is tiny");

  /** A gap below either is tiny: a handful of misses would swing the share that is closed. */
  public static final int TINY_GAP_PERCENT = 2;

  public static final double TINY_GAP_MPKI = 0.01;

  private final String whyUndefined;

  Measure(String whyUndefined) {
    this.whyUndefined = whyUndefined;
  }

  public boolean isRelative() {
    return this != MPKI && this != DEMAND_MISSES;
  }

  Grid.Definition over(Role role) {
    return new Grid.Definition(
        role, this == SPEEDUP ? Mean.GEOMETRIC : Mean.ARITHMETIC, whyUndefined);
  }

  /** Null if a run that it needs is missing, and NaN if it is undefined. */
  @Nullable Double of(Results results, Run.Key key) {
    Run run = results.finished(key);
    if (run == null) {
      return null;
    }
    if (!isRelative()) {
      return this == MPKI ? run.mpki() : run.demandMisses();
    }
    if (this == SPEEDUP) {
      if (run.isTimed() && Double.isNaN(run.speedup())) {
        return null;
      }
      return 100 * (run.speedup() - 1);
    }
    Run lru = results.finished(key.under(Series.LRU));
    if (lru == null) {
      return null;
    }
    double saved = lru.misses() - run.misses();
    if (this == MISS_REDUCTION) {
      return 100 * saved / lru.misses();
    }
    Run bound = results.bound(key);
    return bound == null ? null : 100 * saved / gap(lru, bound);
  }

  private static double gap(Run lru, Run bound) {
    double gap = lru.misses() - bound.misses();
    boolean tiny =
        100 * gap < TINY_GAP_PERCENT * lru.misses() || (lru.isTimed() && gap < TINY_GAP_MPKI);
    return tiny ? Double.NaN : gap;
  }
}
