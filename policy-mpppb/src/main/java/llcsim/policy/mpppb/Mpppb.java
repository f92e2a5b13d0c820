package llcsim.policy.mpppb;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.UnsupportedConfigurationException;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/**
 * MPPPB: a perceptron sums the weights of many features of an access into a confidence that its
 * block is dead, which decides bypass, placement and promotion.
 *
 * <p>This is the authors' CRC-2 entry with its quirks. It was tuned for each of the four CRC-2
 * configurations, and every other parameter defaults to the chosen configuration's value.
 */
public final class Mpppb implements PolicyFactory {
  static final int WAYS = 16;

  @Override
  public String name() {
    return "mpppb";
  }

  @Override
  public String description() {
    return "Multiperspective placement, promotion and bypass";
  }

  @Override
  public String citation() {
    return "Jiménez and Teran, Multiperspective Reuse Prediction, MICRO 2017";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Tuning.PARAMETERS;
  }

  @Override
  public long storageBits(PolicyContext context) {
    Tuning tuning = Tuning.of(context);
    long sets = context.geometry().sets();
    long basePolicy = sets * (tuning.usesTree() ? TreePolicy.NODES : WAYS * RripPolicy.RRPV_BITS);
    return basePolicy
        + Predictor.storageBits(tuning, sets, context.cores())
        + Sampler.storageBits(tuning)
        + MpppbPolicy.PSEL_BITS;
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    if (context.geometry().ways() != WAYS) {
      throw new UnsupportedConfigurationException(
          "it needs " + WAYS + " ways, to which its depths and positions are tuned");
    }
    return new MpppbPolicy(context, Tuning.of(context));
  }
}
