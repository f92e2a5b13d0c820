package llcsim.policy.belady;

import java.util.Arrays;
import java.util.List;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.policy.Access;
import llcsim.api.policy.NextUse;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/**
 * Belady's MIN with bypass: of the set's lines and the new block, it drops the one that is needed
 * last. A block whose next access would not count as a miss is not needed at all, since that access
 * can bring it back for free.
 */
public final class Min implements PolicyFactory {
  private enum Objective {
    ALL_MISSES,
    DEMAND_MISSES
  }

  private static final Parameter<Objective> OBJECTIVE =
      Parameter.ofChoice("objective", Objective.ALL_MISSES, "which misses to minimise");
  private static final Parameter<Boolean> IGNORE_WARMUP =
      Parameter.ofBoolean(
          "ignore-warmup",
          false,
          "minimise the misses of the measured window alone, at any cost to the warm-up");

  @Override
  public String name() {
    return "min";
  }

  @Override
  public String description() {
    return "Belady's optimal policy, which knows the future: a bound, not a design";
  }

  @Override
  public String citation() {
    return "Belady, A Study of Replacement Algorithms for a Virtual-Storage Computer, IBM Systems Journal 1966";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(OBJECTIVE, IGNORE_WARMUP);
  }

  @Override
  public boolean needsFuture() {
    return true;
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    return new Policy(context);
  }

  private static final class Policy implements ReplacementPolicy {
    /** Puts uses that do not count after all that do, still in their own order. */
    private static final long NOT_NEEDED = 1L << 62;

    private final Geometry geometry;
    private final boolean demandsOnly;
    private final boolean measuredOnly;
    private final long[] neededAt;
    private long now;

    Policy(PolicyContext context) {
      geometry = context.geometry();
      demandsOnly = context.get(OBJECTIVE) == Objective.DEMAND_MISSES;
      measuredOnly = context.get(IGNORE_WARMUP);
      neededAt = new long[geometry.lines()];
      Arrays.fill(neededAt, NextUse.NEVER);
    }

    @Override
    public void onHit(Access access, int way) {
      onFill(access, way);
    }

    @Override
    public int victim(Access access) {
      int first = geometry.line(access.set(), 0);
      int last = 0;
      for (int way = 1; way < geometry.ways(); way++) {
        if (neededAt[first + way] > neededAt[first + last]) {
          last = way;
        }
      }
      return !access.isWriteback() && neededAt(access.nextUse()) >= neededAt[first + last]
          ? BYPASS
          : last;
    }

    @Override
    public void onFill(Access access, int way) {
      neededAt[geometry.line(access.set(), way)] = neededAt(access.nextUse());
      now++;
    }

    @Override
    public void onBypass(Access access) {
      now++;
    }

    private long neededAt(NextUse next) {
      if (next.distance() == NextUse.NEVER) {
        return NextUse.NEVER;
      }
      boolean counts =
          (!demandsOnly || next.type().isDemand()) && (!measuredOnly || next.isMeasured());
      return now + next.distance() + (counts ? 0 : NOT_NEEDED);
    }
  }
}
