package llcsim.policy.drrip;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.UnsupportedConfigurationException;
import llcsim.api.parts.Bits;
import llcsim.api.parts.RrpvTable;
import llcsim.api.parts.SampledSets;
import llcsim.api.parts.SaturatingCounters;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/**
 * Dynamic RRIP: each core's leader sets duel static against bimodal insertion (BRRIP), and its
 * other sets follow the one that misses less.
 *
 * <p>It follows ChampSim of July 2018 where that departs from the paper: a writeback hit sets the
 * long interval, prefetch misses vote, PSEL starts at 0, and BRRIP counts fills instead of drawing.
 */
public final class Drrip implements PolicyFactory {
  private static final Parameter<Integer> RRPV_BITS =
      Parameter.ofInt("rrpv-bits", 3, 1, 7, "bits in a line's re-reference prediction value");
  private static final Parameter<Integer> PSEL_BITS =
      Parameter.ofInt("psel-bits", 10, 1, 15, "bits in each core's policy selector");
  private static final Parameter<Integer> LEADER_SETS =
      Parameter.ofInt(
          "leader-sets",
          32,
          1,
          65_536,
          "leaders of each kind for each core, if they take at most half the sets");
  private static final Parameter<Integer> BIMODAL_PERIOD =
      Parameter.ofInt(
          "bimodal-period",
          32,
          1,
          65_536,
          "BRRIP inserts one line in so many with a long interval");

  @Override
  public String name() {
    return "drrip";
  }

  @Override
  public String description() {
    return "Dynamic re-reference interval prediction, by set duelling";
  }

  @Override
  public String citation() {
    return Srrip.CITATION;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RRPV_BITS, PSEL_BITS, LEADER_SETS, BIMODAL_PERIOD);
  }

  @Override
  public long storageBits(PolicyContext context) {
    return (long) context.geometry().lines() * context.get(RRPV_BITS)
        + (long) context.cores() * context.get(PSEL_BITS)
        + Bits.toHold(context.get(BIMODAL_PERIOD));
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    if (context.geometry().sets() < 2 * context.cores()) {
      throw new UnsupportedConfigurationException("it needs two leader sets for each core");
    }
    return new Policy(context);
  }

  private static final class Policy implements ReplacementPolicy {
    private final RrpvTable rrpv;
    private final SaturatingCounters psel;

    /** For each core in turn, its BRRIP leaders and then its SRRIP leaders. */
    private final SampledSets leaders;

    private final int leadersOfEachKind;
    private final int bimodalPeriod;
    private final int distantInterval;
    private final int longInterval;
    private int bimodalCount;

    Policy(PolicyContext context) {
      int sets = context.geometry().sets();
      rrpv = new RrpvTable(context.geometry(), context.get(RRPV_BITS));
      psel = SaturatingCounters.ofBits(context.cores(), context.get(PSEL_BITS), 0);
      leadersOfEachKind =
          Math.max(1, Math.min(context.get(LEADER_SETS), sets / (4 * context.cores())));
      leaders = SampledSets.random(sets, 2 * leadersOfEachKind * context.cores(), context.seed());
      bimodalPeriod = context.get(BIMODAL_PERIOD);
      distantInterval = rrpv.max();
      longInterval = rrpv.max() - 1;
      for (int core = 0; core < context.cores(); core++) {
        int owner = core;
        context.gauge(
            "psel_core" + core,
            "a core's policy selector; above half its range, followers use BRRIP",
            () -> psel.get(owner));
      }
    }

    @Override
    public void onHit(Access access, int way) {
      rrpv.set(access.set(), way, access.isWriteback() ? longInterval : 0);
    }

    @Override
    public int victim(Access access) {
      return rrpv.victim(access.set());
    }

    @Override
    public void onFill(Access access, int way) {
      boolean bimodal = !access.isWriteback() && duel(access.core(), access.set());
      rrpv.set(access.set(), way, bimodal ? bimodalInterval() : longInterval);
    }

    /** Counts a leader's miss against its policy, and returns whether the set uses BRRIP. */
    private boolean duel(int core, int set) {
      if (!leaders.contains(set)) {
        return followsBimodal(core);
      }
      int group = leaders.slot(set) / leadersOfEachKind;
      if (group == 2 * core) {
        psel.decrement(core);
        return true;
      }
      if (group == 2 * core + 1) {
        psel.increment(core);
        return false;
      }
      return followsBimodal(core);
    }

    private boolean followsBimodal(int core) {
      return psel.get(core) > psel.max() / 2;
    }

    private int bimodalInterval() {
      bimodalCount = bimodalCount + 1 == bimodalPeriod ? 0 : bimodalCount + 1;
      return bimodalCount == 0 ? longInterval : distantInterval;
    }
  }
}
