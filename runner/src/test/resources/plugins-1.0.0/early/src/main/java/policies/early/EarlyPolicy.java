package policies.early;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.parts.RrpvTable;
import llcsim.api.policy.Access;
import llcsim.api.policy.Counter;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/** A policy to start from: SRRIP that trusts prefetched lines less. */
public final class EarlyPolicy implements PolicyFactory {
  // Set it with --set policies.early.rrpv-bits=3, or the same key in an experiment file.
  private static final Parameter<Integer> RRPV_BITS =
      Parameter.ofInt("rrpv-bits", 2, 1, 7, "bits in a line's re-reference prediction value");

  @Override
  public String name() {
    return "early";
  }

  @Override
  public String description() {
    return "SRRIP that inserts prefetches as distant";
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
    return new Policy(context);
  }

  // One for each run. Runs share a JVM, so keep all state here and none in static fields.
  private static final class Policy implements ReplacementPolicy {
    private final RrpvTable rrpv;
    private final Counter distantFills;

    Policy(PolicyContext context) {
      rrpv = new RrpvTable(context.geometry(), context.get(RRPV_BITS));
      distantFills = context.counter("distant_fills", "lines inserted as the next victim");
    }

    // The block was found in this way.
    @Override
    public void onHit(Access access, int way) {
      rrpv.set(access.set(), way, 0);
    }

    // A miss in a full set: return a way, or BYPASS unless access.isWriteback().
    @Override
    public int victim(Access access) {
      return rrpv.victim(access.set());
    }

    // The block now occupies this way: an empty one, or the victim's.
    @Override
    public void onFill(Access access, int way) {
      if (access.isPrefetch()) {
        distantFills.increment();
        rrpv.set(access.set(), way, rrpv.max());
      } else {
        rrpv.set(access.set(), way, rrpv.max() - 1);
      }
    }
  }
}
