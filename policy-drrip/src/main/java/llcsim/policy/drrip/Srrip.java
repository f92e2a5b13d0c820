package llcsim.policy.drrip;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.parts.RrpvTable;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/** Static RRIP: a new line is expected in a long interval, and a line that hits, very soon. */
public final class Srrip implements PolicyFactory {
  static final String CITATION =
      "Jaleel et al., High Performance Cache Replacement Using Re-Reference Interval Prediction (RRIP), ISCA 2010";

  private static final Parameter<Integer> RRPV_BITS =
      Parameter.ofInt("rrpv-bits", 2, 1, 7, "bits in a line's re-reference prediction value");

  @Override
  public String name() {
    return "srrip";
  }

  @Override
  public String description() {
    return "Static re-reference interval prediction";
  }

  @Override
  public String citation() {
    return CITATION;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RRPV_BITS);
  }

  @Override
  public long storageBits(PolicyContext context) {
    return (long) context.geometry().lines() * context.get(RRPV_BITS);
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    return new Policy(new RrpvTable(context.geometry(), context.get(RRPV_BITS)));
  }

  private record Policy(RrpvTable rrpv) implements ReplacementPolicy {
    @Override
    public void onHit(Access access, int way) {
      rrpv.set(access.set(), way, 0);
    }

    @Override
    public int victim(Access access) {
      return rrpv.victim(access.set());
    }

    @Override
    public void onFill(Access access, int way) {
      rrpv.set(access.set(), way, rrpv.max() - 1);
    }
  }
}
