package llcsim.policy.hawkeye;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/**
 * Hawkeye: OPTgen works out what Belady's MIN would have done in a few sampled sets, and a
 * predictor learns from it which PCs load cache-friendly lines and which cache-averse ones.
 *
 * <p>This is the authors' CRC-2 entry with its quirks, which the parts describe.
 */
public final class Hawkeye implements PolicyFactory {
  /** Used by the service loader. */
  public Hawkeye() {}

  @Override
  public String name() {
    return "hawkeye";
  }

  @Override
  public String description() {
    return "Learns from Belady's MIN which PCs are cache-friendly";
  }

  @Override
  public String citation() {
    return "Jain and Lin, Back to the Future: Leveraging Belady's Algorithm for Improved Cache Replacement, ISCA 2016";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return HawkeyeSpec.PARAMETERS;
  }

  @Override
  public long storageBits(PolicyContext context) {
    return HawkeyeSpec.of(context).storageBits();
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    return new HawkeyePolicy(context, ResidencyListener.NONE);
  }
}
