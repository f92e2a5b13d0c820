package llcsim.policy.lru;

import llcsim.api.parts.Bits;
import llcsim.api.parts.LruOrder;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/** Evicts the line whose last hit or fill is oldest. As in the CRC-2 kit, writeback hits count. */
public final class Lru implements PolicyFactory {
  @Override
  public String name() {
    return "lru";
  }

  @Override
  public String description() {
    return "Least recently used";
  }

  @Override
  public long storageBits(PolicyContext context) {
    return (long) context.geometry().lines() * Bits.toHold(context.geometry().ways());
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    return new Policy(new LruOrder(context.geometry().sets(), context.geometry().ways()));
  }

  private record Policy(LruOrder order) implements ReplacementPolicy {
    @Override
    public void onHit(Access access, int way) {
      order.touch(access.set(), way);
    }

    @Override
    public int victim(Access access) {
      return order.leastRecent(access.set());
    }

    @Override
    public void onFill(Access access, int way) {
      order.touch(access.set(), way);
    }
  }
}
