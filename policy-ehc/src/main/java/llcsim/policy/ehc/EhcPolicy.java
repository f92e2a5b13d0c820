package llcsim.policy.ehc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.UnsupportedConfigurationException;
import llcsim.api.parts.Bits;
import llcsim.api.parts.SaturatingCounters;
import llcsim.api.policy.Access;
import llcsim.api.policy.Counter;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.ReplacementPolicy;
import llcsim.policy.hawkeye.HawkeyePolicy;
import llcsim.policy.hawkeye.HawkeyeSpec;
import llcsim.policy.hawkeye.ResidencyListener;

/**
 * Hawkeye plus a count of Expected Further Hits (EFH) for each line. When no line is cache-averse,
 * the victim is the first with the lowest EFH minus RRPV. A {@link Reading} varies the details.
 */
final class EhcPolicy implements ReplacementPolicy {
  static final Parameter<Integer> EFH_BITS =
      Parameter.ofInt("efh-bits", 3, 1, 7, "bits in a line's count of expected further hits");

  private static final int WAY_BITS = 20;
  private static final int WAY_MASK = (1 << WAY_BITS) - 1;

  private final Geometry geometry;
  private final Reading reading;
  private final HawkeyePolicy hawkeye;
  private final SaturatingCounters efh;
  private final int minCount;
  private final ToIntFunction<Access> expectedHits;
  private final Counter otherVictims;

  EhcPolicy(PolicyContext context, ResidencyListener listener, ToIntFunction<Access> expectedHits) {
    this.expectedHits = expectedHits;
    geometry = context.geometry();
    reading = Reading.of(context);
    hawkeye = new HawkeyePolicy(context, listener);
    int max = maxCount(context);
    minCount = reading.isSigned() ? -max - 1 : 0;
    efh = new SaturatingCounters(geometry.lines(), minCount, max, 0);
    otherVictims =
        context.counter(
            "victim_differs_from_hawkeye",
            "victim requests that Hawkeye would have answered otherwise");
  }

  /** The policy that learns the expected hits of each region. */
  static EhcPolicy learning(PolicyContext context, int defaultHits) {
    RegionHitCounts regions = new RegionHitCounts(context, defaultHits);
    return new EhcPolicy(context, regions, regions::expectedHits);
  }

  /** A variant's own parameters, then those that all share. */
  static List<Parameter<?>> parametersWith(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(List.of(own));
    all.addAll(RegionHitCounts.PARAMETERS);
    all.add(EFH_BITS);
    all.addAll(Reading.PARAMETERS);
    all.addAll(HawkeyeSpec.PARAMETERS);
    return all;
  }

  /** Reads a parameter that must fit an EFH counter. */
  static int hitCount(PolicyContext context, Parameter<Integer> parameter) {
    if (context.get(parameter) > maxCount(context)) {
      throw new UnsupportedConfigurationException(
          parameter.name()
              + " = "
              + context.get(parameter)
              + " does not fit efh-bits = "
              + context.get(EFH_BITS)
              + (Reading.of(context).isSigned() ? " with below-zero = signed" : ""));
    }
    return context.get(parameter);
  }

  static long storageBits(PolicyContext context) {
    return HawkeyeSpec.of(context).storageBits()
        + (long) context.geometry().lines() * context.get(EFH_BITS);
  }

  @Override
  public void onHit(Access access, int way) {
    if (reading.hitDecrements(access)) {
      int line = geometry.line(access.set(), way);
      efh.set(line, countedDown(efh.get(line)));
    }
    hawkeye.onHit(access, way);
  }

  @Override
  public int victim(Access access) {
    int set = access.set();
    int averse = hawkeye.firstAverse(set);
    if (averse != HawkeyePolicy.NONE && reading.rule() == Reading.Rule.NO_AVERSE) {
      return averse;
    }
    int hawkeyes = averse != HawkeyePolicy.NONE ? averse : hawkeye.lastOldest(set);
    int way = lowestScore(set);
    if (reading.bypass()
        && !access.isWriteback()
        && countAtFill(access, way) - hawkeye.insertionRrpv(access) < score(set, way)) {
      otherVictims.increment();
      return BYPASS;
    }
    otherVictims.add(way == hawkeyes ? 0 : 1);
    if (reading.detrain() != Reading.Detrain.NONE) {
      hawkeye.detrain(set, reading.detrain() == Reading.Detrain.EVICTED ? way : hawkeyes);
    }
    if (reading.ageOnEviction()) {
      hawkeye.ageAsRrip(set);
    }
    return way;
  }

  @Override
  public void onFill(Access access, int way) {
    efh.set(geometry.line(access.set(), way), countAtFill(access, way));
    hawkeye.onFill(access, way);
  }

  @Override
  public void onBypass(Access access) {
    hawkeye.onBypass(access);
  }

  /** The count that the block of this access starts with, if it takes this way. */
  private int countAtFill(Access access, int way) {
    int count =
        switch (reading.fill(access)) {
          case EXPECTED -> Math.min(expectedHits.applyAsInt(access), efh.max());
          case ZERO -> 0;
          case INHERITED -> efh.get(geometry.line(access.set(), way));
        };
    return reading.fillDecrements() ? countedDown(count) : count;
  }

  private int countedDown(int count) {
    if (count > minCount) {
      return count - 1;
    }
    return reading.belowZero() == Reading.BelowZero.WRAP ? efh.max() : minCount;
  }

  private int lowestScore(int set) {
    // The way, inverted if the last is wanted, goes below the score, so one minimum decides.
    int inversion = reading.tieBreak() == Reading.TieBreak.LAST ? WAY_MASK : 0;
    int lowest = Integer.MAX_VALUE;
    for (int way = 0; way < geometry.ways(); way++) {
      lowest = Math.min(lowest, score(set, way) << WAY_BITS | (way ^ inversion));
    }
    return (lowest & WAY_MASK) ^ inversion;
  }

  private int score(int set, int way) {
    return efh.get(geometry.line(set, way)) - hawkeye.rrpv(set, way);
  }

  private static int maxCount(PolicyContext context) {
    return Bits.maxValue(context.get(EFH_BITS) - (Reading.of(context).isSigned() ? 1 : 0));
  }
}
