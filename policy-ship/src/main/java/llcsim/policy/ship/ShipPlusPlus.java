package llcsim.policy.ship;

import java.util.List;
import java.util.OptionalInt;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.parts.Bits;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/**
 * SHiP++, as entered in CRC-2: SHiP that trains on a line's first reuse only, inserts the surest
 * lines as most recent and writebacks as distant, and gives prefetches signatures of their own.
 */
public final class ShipPlusPlus implements PolicyFactory {
  static final int RRPV_BITS = 2;
  static final Parameter<Integer> SHCT_ENTRIES =
      Parameter.ofInt("shct-entries", 16_384, 1, 1 << 22, "counters for each core");
  static final Parameter<Integer> COUNTER_BITS =
      Parameter.ofInt("counter-bits", 3, 1, 15, "bits in an SHCT counter");
  static final Parameter<Integer> SAMPLED_SETS =
      Parameter.ofInt("sampled-sets", 64, 1, 1 << 20, "sets that train the SHCT");
  static final Parameter<OptionalInt> PREFETCH_TRAINING =
      Parameter.ofAutoInt(
          "prefetch-training-percent",
          0,
          100,
          "how often a prefetch that hits a prefetched line trains; auto is 5, or 100 on several cores with prefetching");

  @Override
  public String name() {
    return "ship++";
  }

  @Override
  public List<String> aliases() {
    return List.of("shippp");
  }

  @Override
  public String description() {
    return "SHiP, aware of prefetches and writebacks";
  }

  @Override
  public String citation() {
    return "Young et al., SHiP++: Enhancing Signature-Based Hit Predictor for Improved Cache Performance, CRC-2 2017";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SHCT_ENTRIES, COUNTER_BITS, SAMPLED_SETS, PREFETCH_TRAINING);
  }

  @Override
  public long storageBits(PolicyContext context) {
    Geometry geometry = context.geometry();
    // A signature, an owner, and the reused and sampled flags.
    long sampledLine = Bits.toHold(context.get(SHCT_ENTRIES)) + Bits.toHold(context.cores()) + 2L;
    return geometry.lines() * (RRPV_BITS + 1L)
        + (long) context.cores() * context.get(SHCT_ENTRIES) * context.get(COUNTER_BITS)
        + sampledLine * Math.min(context.get(SAMPLED_SETS), geometry.sets()) * geometry.ways();
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    return new ShipPlusPlusPolicy(context);
  }
}
