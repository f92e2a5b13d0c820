package llcsim.policy.ehc;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;
import llcsim.policy.hawkeye.ResidencyListener;

/**
 * Expected Hit Count as its paper evaluates it: every new line is expected to get one hit. This is
 * not the same group's earlier EHC, which builds on DRRIP.
 */
public final class Ehc implements PolicyFactory {
  static final String CITATION =
      "Vakil Ghahani et al., Making Belady-Inspired Replacement Policies More Effective Using Expected Hit Count";

  private enum Expectation {
    CONSTANT,
    LEARNED
  }

  private static final Parameter<Integer> EXPECTED_HITS =
      Parameter.ofInt(
          "expected-hits",
          1,
          0,
          127,
          "hits expected of a new line, unless they were learned for its region");
  private static final Parameter<Expectation> EXPECTATION =
      Parameter.ofChoice(
          "expectation",
          Expectation.CONSTANT,
          "learned takes the expected hits from the block's region, as ehc-region does");

  @Override
  public String name() {
    return "ehc";
  }

  @Override
  public String description() {
    return "Hawkeye that evicts by expected further hits when no line is cache-averse";
  }

  @Override
  public String citation() {
    return CITATION;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return EhcPolicy.parametersWith(EXPECTED_HITS, EXPECTATION);
  }

  @Override
  public long storageBits(PolicyContext context) {
    return EhcPolicy.storageBits(context)
        + (learns(context) ? RegionHitCounts.storageBits(context) : 0);
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    int expectedHits = EhcPolicy.hitCount(context, EXPECTED_HITS);
    return learns(context)
        ? EhcPolicy.learning(context, expectedHits)
        : new EhcPolicy(context, ResidencyListener.NONE, access -> expectedHits);
  }

  private static boolean learns(PolicyContext context) {
    return context.get(EXPECTATION) == Expectation.LEARNED;
  }
}
