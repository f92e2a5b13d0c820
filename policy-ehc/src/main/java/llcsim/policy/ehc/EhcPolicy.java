package llcsim.policy.ehc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.UnsupportedConfigurationException;
import llcsim.api.parts.Bits;
import llcsim.api.parts.SaturatingCounters;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.ReplacementPolicy;
import llcsim.policy.hawkeye.HawkeyePolicy;
import llcsim.policy.hawkeye.HawkeyeSpec;
import llcsim.policy.hawkeye.ResidencyListener;

/**
 * Hawkeye plus a count of Expected Further Hits (EFH) for each line. When no line is cache-averse,
 * the victim is the first with the lowest EFH minus RRPV.
 */
final class EhcPolicy implements ReplacementPolicy {
  static final Parameter<Integer> EFH_BITS =
      Parameter.ofInt("efh-bits", 3, 1, 7, "bits in a line's count of expected further hits");

  private final Geometry geometry;
  private final HawkeyePolicy hawkeye;
  private final SaturatingCounters efh;
  private final ToIntFunction<Access> expectedHits;
  private final IntUnaryOperator leastPromising = this::lowestScore;

  EhcPolicy(PolicyContext context, ResidencyListener listener, ToIntFunction<Access> expectedHits) {
    this.expectedHits = expectedHits;
    geometry = context.geometry();
    hawkeye = new HawkeyePolicy(context, listener);
    efh = SaturatingCounters.ofBits(geometry.lines(), context.get(EFH_BITS), 0);
  }

  /** A variant's own parameters, then this class's and Hawkeye's. */
  static List<Parameter<?>> parametersWith(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(List.of(own));
    all.add(EFH_BITS);
    all.addAll(HawkeyeSpec.PARAMETERS);
    return all;
  }

  /** Reads a parameter that must fit an EFH counter. */
  static int hitCount(PolicyContext context, Parameter<Integer> parameter) {
    if (context.get(parameter) > Bits.maxValue(context.get(EFH_BITS))) {
      throw new UnsupportedConfigurationException(
          parameter.name()
              + " = "
              + context.get(parameter)
              + " does not fit efh-bits = "
              + context.get(EFH_BITS));
    }
    return context.get(parameter);
  }

  static long storageBits(PolicyContext context) {
    return HawkeyeSpec.of(context).storageBits()
        + (long) context.geometry().lines() * context.get(EFH_BITS);
  }

  @Override
  public void onHit(Access access, int way) {
    efh.decrement(geometry.line(access.set(), way));
    hawkeye.onHit(access, way);
  }

  @Override
  public int victim(Access access) {
    return hawkeye.victim(access.set(), leastPromising);
  }

  @Override
  public void onFill(Access access, int way) {
    efh.set(geometry.line(access.set(), way), expectedHits.applyAsInt(access));
    hawkeye.onFill(access, way);
  }

  private int lowestScore(int set) {
    int lowest = 0;
    for (int way = 1; way < geometry.ways(); way++) {
      if (score(set, way) < score(set, lowest)) {
        lowest = way;
      }
    }
    return lowest;
  }

  private int score(int set, int way) {
    return efh.get(geometry.line(set, way)) - hawkeye.rrpv(set, way);
  }
}
