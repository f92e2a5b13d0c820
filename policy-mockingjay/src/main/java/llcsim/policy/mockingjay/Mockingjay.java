package llcsim.policy.mockingjay;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/**
 * Mockingjay: predicts each PC's reuse distance, counts down each line's estimated time remaining
 * (ETR), and evicts the line that is furthest from its predicted reuse, before or after. This is
 * the authors' code with its quirks.
 */
public final class Mockingjay implements PolicyFactory {
  @Override
  public String name() {
    return "mockingjay";
  }

  @Override
  public String description() {
    return "Mimics Belady's MIN by predicting reuse distances";
  }

  @Override
  public String citation() {
    return "Shah, Jain and Lin, Effective Mimicry of Belady's MIN Policy, HPCA 2022";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MockingjaySpec.PARAMETERS;
  }

  @Override
  public long storageBits(PolicyContext context) {
    return MockingjaySpec.of(context).storageBits();
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    return new MockingjayPolicy(MockingjaySpec.of(context));
  }
}
