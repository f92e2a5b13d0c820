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

  private static final Parameter<Integer> EXPECTED_HITS =
      Parameter.ofInt("expected-hits", 1, 0, 127, "hits expected of a new line");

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
    return EhcPolicy.parametersWith(EXPECTED_HITS);
  }

  @Override
  public long storageBits(PolicyContext context) {
    return EhcPolicy.storageBits(context);
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    int expectedHits = EhcPolicy.hitCount(context, EXPECTED_HITS);
    return new EhcPolicy(context, ResidencyListener.NONE, access -> expectedHits);
  }
}
