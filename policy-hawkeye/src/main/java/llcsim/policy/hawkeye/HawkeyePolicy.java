package llcsim.policy.hawkeye;

import llcsim.api.Geometry;
import llcsim.api.parts.RrpvTable;
import llcsim.api.policy.Access;
import llcsim.api.policy.Counter;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.ReplacementPolicy;

/** Hawkeye's insertion, promotion and victim choice, from its predictor's verdicts. */
public final class HawkeyePolicy implements ReplacementPolicy {
  /** What {@link #firstAverse} returns for a set of friendly lines. */
  public static final int NONE = RrpvTable.NONE;

  private final Geometry geometry;
  private final RrpvTable rrpv;
  private final int averse;
  private final Predictor predictor;
  private final Sampler sampler;

  // For each line of a sampled set: the PC that last touched it, and whether it is an unused
  // prefetch.
  private final int[] signatures;
  private final boolean[] prefetched;

  private final Counter victimRequests;
  private final Counter withoutAverseLine;

  public HawkeyePolicy(PolicyContext context, ResidencyListener listener) {
    HawkeyeSpec spec = HawkeyeSpec.of(context);
    geometry = spec.geometry();
    rrpv = new RrpvTable(geometry, spec.rrpvBits());
    averse = rrpv.max();
    predictor = new Predictor(spec);
    sampler = new Sampler(spec, predictor, listener);
    signatures = new int[geometry.lines()];
    prefetched = new boolean[geometry.lines()];
    victimRequests = context.counter("victim_requests", "misses in a full set");
    withoutAverseLine =
        context.counter("no_averse_victim", "victim requests that found no cache-averse line");
  }

  /** A line's RRPV: its age if it is friendly. */
  public int rrpv(int set, int way) {
    return rrpv.get(set, way);
  }

  @Override
  public void onHit(Access access, int way) {
    if (sampler.samples(access.set())) {
      prefetched[geometry.line(access.set(), way)] &= access.isPrefetch();
    }
    if (!access.isWriteback()) {
      rrpv.set(access.set(), way, trainAndPredict(access, way) ? 0 : averse);
    }
  }

  @Override
  public int victim(Access access) {
    int way = firstAverse(access.set());
    if (way == NONE) {
      way = lastOldest(access.set());
      detrain(access.set(), way);
    }
    return way;
  }

  /** Starts the search for a victim: the first cache-averse line, or {@link #NONE}. */
  public int firstAverse(int set) {
    victimRequests.increment();
    int way = rrpv.first(set, averse);
    if (way == NONE) {
      withoutAverseLine.increment();
    }
    return way;
  }

  /** Hawkeye's choice among friendly lines. */
  public int lastOldest(int set) {
    return rrpv.last(set, rrpv.highest(set));
  }

  /** Punishes the PC that promised a hit on a line, unless it made no such promise. */
  public void detrain(int set, int way) {
    if (sampler.samples(set) && rrpv.get(set, way) != averse) {
      int line = geometry.line(set, way);
      predictor.punish(signatures[line], prefetched[line]);
    }
  }

  /** Ages a set until a line is averse, as RRIP does at an eviction and Hawkeye does not. */
  public void ageAsRrip(int set) {
    rrpv.victim(set);
  }

  /** The RRPV that the block of this access would get, as the predictor stands. */
  public int insertionRrpv(Access access) {
    return predictor.isFriendly(predictor.signatureOf(access.pc()), access.isPrefetch())
        ? 0
        : averse;
  }

  /** Hawkeye never bypasses, but OPTgen must see the access if a policy built on it does. */
  @Override
  public void onBypass(Access access) {
    if (sampler.samples(access.set())) {
      sampler.observe(access, predictor.signatureOf(access.pc()));
    }
  }

  /** A quirk: a writeback inherits the evicted line's RRPV and PC. */
  @Override
  public void onFill(Access access, int way) {
    if (sampler.samples(access.set())) {
      prefetched[geometry.line(access.set(), way)] = access.isPrefetch();
    }
    if (access.isWriteback()) {
      return;
    }
    boolean friendly = trainAndPredict(access, way);
    if (friendly) {
      ageOthers(access.set(), way);
    }
    rrpv.set(access.set(), way, friendly ? 0 : averse);
  }

  private boolean trainAndPredict(Access access, int way) {
    int signature = predictor.signatureOf(access.pc());
    if (sampler.samples(access.set())) {
      sampler.observe(access, signature);
      signatures[geometry.line(access.set(), way)] = signature;
    }
    return predictor.isFriendly(signature, access.isPrefetch());
  }

  /** Ageing stops while a line is one step from averse. */
  private void ageOthers(int set, int filled) {
    int oldest = averse - 1;
    rrpv.set(set, filled, averse);
    if (rrpv.first(set, oldest) == NONE) {
      rrpv.ageBelow(set, oldest);
    }
  }
}
