package llcsim.core.llc;

import java.util.Locale;
import llcsim.api.AccessType;
import llcsim.api.Geometry;
import llcsim.api.policy.Access;
import llcsim.api.policy.NextUse;
import org.jspecify.annotations.Nullable;

/** The one access object that a policy sees. */
final class CurrentAccess implements Access {
  private final Geometry geometry;
  private final @Nullable Oracle oracle;
  private long number;
  private int core;
  private AccessType type = AccessType.LOAD;
  private long pc;
  private long address;
  private long block;
  private int set;
  private long evictedAddress;

  CurrentAccess(Geometry geometry, @Nullable Oracle oracle) {
    this.geometry = geometry;
    this.oracle = oracle;
  }

  void start(int core, AccessType type, long pc, long address) {
    number++;
    this.core = core;
    this.type = type;
    this.pc = type == AccessType.WRITEBACK ? 0 : pc;
    this.address = address;
    block = geometry.blockOf(address);
    set = geometry.setOf(block);
    evictedAddress = NO_ADDRESS;
    if (oracle != null) {
      oracle.advance();
    }
  }

  void evict(long evictedBlock) {
    evictedAddress = evictedBlock * geometry.blockSize();
  }

  @Override
  public AccessType type() {
    return type;
  }

  @Override
  public int core() {
    return core;
  }

  @Override
  public long pc() {
    return pc;
  }

  @Override
  public long address() {
    return address;
  }

  @Override
  public long block() {
    return block;
  }

  @Override
  public int set() {
    return set;
  }

  @Override
  public long evictedAddress() {
    return evictedAddress;
  }

  @Override
  public NextUse nextUse() {
    if (oracle == null) {
      throw new IllegalStateException("nextUse() needs a factory whose needsFuture() is true");
    }
    return oracle;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "access %d (core %d, %s, pc 0x%x, address 0x%x, set %d)",
        number,
        core,
        type,
        pc,
        address,
        set);
  }
}
