package llcsim.policy.ship;

import java.util.List;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.parts.Bits;
import llcsim.api.parts.RrpvTable;
import llcsim.api.parts.SampledSets;
import llcsim.api.parts.SaturatingCounters;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/**
 * SHiP: SRRIP that inserts a line as distant when lines of its PC signature have not been reused. A
 * signature history counter table (SHCT) learns this from a sampler.
 *
 * <p>It follows ChampSim of July 2018 where that departs from the paper: the sampler simulates LRU,
 * a high counter means dead, and training goes to the accessing core's table.
 */
public final class Ship implements PolicyFactory {
  private static final int TAG_BITS = 30;
  private static final Parameter<Integer> RRPV_BITS =
      Parameter.ofInt("rrpv-bits", 2, 1, 7, "bits in a line's re-reference prediction value");
  private static final Parameter<Integer> SHCT_ENTRIES =
      Parameter.ofInt(
          "shct-entries",
          16_381,
          1,
          1 << 22,
          "counters for each core; a signature is the PC modulo this");
  private static final Parameter<Integer> COUNTER_BITS =
      Parameter.ofInt("counter-bits", 3, 1, 15, "bits in an SHCT counter");
  private static final Parameter<Integer> SAMPLING_RATIO =
      Parameter.ofInt("sampling-ratio", 8, 1, 1 << 20, "one set in so many is sampled");

  @Override
  public String name() {
    return "ship";
  }

  @Override
  public String description() {
    return "Signature-based hit prediction";
  }

  @Override
  public String citation() {
    return "Wu et al., SHiP: Signature-based Hit Predictor for High Performance Caching, MICRO 2011";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RRPV_BITS, SHCT_ENTRIES, COUNTER_BITS, SAMPLING_RATIO);
  }

  @Override
  public long storageBits(PolicyContext context) {
    Geometry geometry = context.geometry();
    // A tag, a signature, an LRU rank, and the valid and used flags.
    long samplerEntry =
        TAG_BITS + Bits.toHold(context.get(SHCT_ENTRIES)) + Bits.toHold(geometry.ways()) + 2L;
    return (long) geometry.lines() * context.get(RRPV_BITS)
        + (long) context.cores() * context.get(SHCT_ENTRIES) * context.get(COUNTER_BITS)
        + samplerEntry * sampledSets(context) * geometry.ways();
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    return new Policy(context);
  }

  private static int sampledSets(PolicyContext context) {
    return Math.max(1, context.geometry().sets() / context.get(SAMPLING_RATIO));
  }

  private static final class Policy implements ReplacementPolicy {
    private final RrpvTable rrpv;
    private final SaturatingCounters[] shct;
    private final ShipSampler sampler;
    private final int signatures;

    Policy(PolicyContext context) {
      rrpv = new RrpvTable(context.geometry(), context.get(RRPV_BITS));
      signatures = context.get(SHCT_ENTRIES);
      shct = new SaturatingCounters[context.cores()];
      for (int core = 0; core < shct.length; core++) {
        shct[core] = SaturatingCounters.ofBits(signatures, context.get(COUNTER_BITS), 0);
      }
      sampler =
          new ShipSampler(
              SampledSets.random(context.geometry().sets(), sampledSets(context), context.seed()),
              context.geometry().ways());
    }

    @Override
    public void onHit(Access access, int way) {
      if (!access.isWriteback()) {
        if (sampler.samples(access.set())) {
          sampler.train(access, signature(access), shct[access.core()]);
        }
        rrpv.set(access.set(), way, 0);
      }
    }

    @Override
    public int victim(Access access) {
      return rrpv.victim(access.set());
    }

    @Override
    public void onFill(Access access, int way) {
      boolean dead = false;
      if (!access.isWriteback()) {
        SaturatingCounters counters = shct[access.core()];
        int signature = signature(access);
        if (sampler.samples(access.set())) {
          sampler.train(access, signature, counters);
        }
        dead = counters.get(signature) == counters.max();
      }
      rrpv.set(access.set(), way, dead ? rrpv.max() : rrpv.max() - 1);
    }

    private int signature(Access access) {
      if (access.pc() >= 0) {
        return (int) (access.pc() % signatures);
      }
      // Long.remainderUnsigned allocates for a kernel PC on Java 17.
      long half = (access.pc() >>> 1) % signatures;
      return (int) ((2 * half + (access.pc() & 1)) % signatures);
    }
  }
}
