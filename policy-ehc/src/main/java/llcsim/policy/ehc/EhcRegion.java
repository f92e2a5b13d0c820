package llcsim.policy.ehc;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/**
 * EHC that learns the expected hit count of each region of memory from OPTgen. The paper gives the
 * region size and the mean of four; the table and its training are llcsim's design, not the
 * authors'.
 */
public final class EhcRegion implements PolicyFactory {
  private static final Parameter<Integer> DEFAULT_HITS =
      Parameter.ofInt(
          "default-hits", 1, 0, 127, "hits expected in a region that the table does not hold");

  @Override
  public String name() {
    return "ehc-region";
  }

  @Override
  public String description() {
    return "EHC that learns the expected hit count of each 128 KB region (llcsim's reading)";
  }

  @Override
  public String citation() {
    return Ehc.CITATION;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return EhcPolicy.parametersWith(DEFAULT_HITS);
  }

  @Override
  public long storageBits(PolicyContext context) {
    return EhcPolicy.storageBits(context) + RegionHitCounts.storageBits(context);
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    return EhcPolicy.learning(context, EhcPolicy.hitCount(context, DEFAULT_HITS));
  }
}
