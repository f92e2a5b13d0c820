package llcsim.policy.mockingjay;

import java.util.Arrays;
import llcsim.api.Geometry;
import llcsim.api.policy.Access;
import llcsim.api.policy.ReplacementPolicy;

/**
 * Keeps each line's estimated time remaining (ETR), which turns negative once its reuse is overdue.
 */
final class MockingjayPolicy implements ReplacementPolicy {
  /** There are at most 64 ways. A tie-break is an overdue flag, then the way or its inverse. */
  private static final int WAY_MASK = 63;

  private static final int TIE_BITS = 7;
  private static final int TIE_MASK = (1 << TIE_BITS) - 1;

  private final MockingjaySpec spec;
  private final Geometry geometry;
  private final ReuseDistancePredictor predictor;
  private final SampledCache sampledCache;
  private final int infiniteEtr;
  private final int[] etr;
  private final int[] accessesSinceAgeing;

  MockingjayPolicy(MockingjaySpec spec) {
    this.spec = spec;
    geometry = spec.geometry();
    predictor = new ReuseDistancePredictor(spec);
    sampledCache = new SampledCache(spec, predictor);
    infiniteEtr = spec.infiniteEtr();
    etr = new int[geometry.lines()];
    accessesSinceAgeing = new int[geometry.sets()];
    Arrays.fill(accessesSinceAgeing, spec.granularity());
  }

  @Override
  public void onHit(Access access, int way) {
    if (!access.isWriteback()) {
      etr[geometry.line(access.set(), way)] = trainAndPredict(access, /* hit= */ true);
    }
  }

  /** The line with the largest |ETR|: the last overdue one, or else the first. */
  @Override
  public int victim(Access access) {
    int best = 0;
    for (int way = 0; way < geometry.ways(); way++) {
      int remaining = etr[geometry.line(access.set(), way)];
      // Below |ETR| comes the tie-break, so that one maximum finds the victim with no branch.
      int tieBreak = (way ^ WAY_MASK) ^ (remaining >> 31 & TIE_MASK);
      best = Math.max(best, Math.abs(remaining) << TIE_BITS | tieBreak);
    }
    int furthest = best >> TIE_BITS;
    int victim = ((best & TIE_MASK) > WAY_MASK ? best : ~best) & WAY_MASK;
    int distance = predictor.distance(predictor.signatureOf(access, /* hit= */ false));
    boolean isFurtherStill =
        distance != ReuseDistancePredictor.UNKNOWN
            && (distance > spec.maxDistance() || distance / spec.granularity() > furthest);
    return isFurtherStill && !access.isWriteback() ? BYPASS : victim;
  }

  @Override
  public void onFill(Access access, int way) {
    etr[geometry.line(access.set(), way)] =
        access.isWriteback() ? -infiniteEtr : trainAndPredict(access, /* hit= */ false);
  }

  @Override
  public void onBypass(Access access) {
    trainAndPredict(access, /* hit= */ false);
  }

  /** Samples the access, ages its set, and returns the ETR of its block. */
  private int trainAndPredict(Access access, boolean hit) {
    int signature = predictor.signatureOf(access, hit);
    sampledCache.observe(access, signature);
    age(access.set());
    int distance = predictor.distance(signature);
    if (distance == ReuseDistancePredictor.UNKNOWN) {
      return spec.cores() == 1 ? 0 : infiniteEtr;
    }
    return distance > spec.maxDistance() ? infiniteEtr : distance / spec.granularity();
  }

  private void age(int set) {
    if (accessesSinceAgeing[set] == spec.granularity()) {
      accessesSinceAgeing[set] = 0;
      for (int line = geometry.line(set, 0); line < geometry.line(set + 1, 0); line++) {
        if (Math.abs(etr[line]) < infiniteEtr) {
          etr[line]--;
        }
      }
    }
    accessesSinceAgeing[set]++;
  }
}
