package llcsim.api.policy;

import llcsim.api.AccessType;

/**
 * The access being served. The host reuses this object, so copy what you want to keep. Only llcsim
 * implements this.
 */
public interface Access {
  /** What {@link #evictedAddress()} returns when nothing was evicted. */
  long NO_ADDRESS = -1;

  /** Load, RFO, prefetch or writeback. */
  AccessType type();

  /** The core that made the access, from 0. */
  int core();

  /** The instruction's address: the trigger's for a prefetch, and 0 for a writeback. Unsigned. */
  long pc();

  /** The physical byte address, with its offset in the block. Unsigned. */
  long address();

  /** The address divided by the block size. Never negative. */
  long block();

  /** The block's set. */
  int set();

  /** In {@code onFill}, the address of the line just evicted; otherwise {@link #NO_ADDRESS}. */
  long evictedAddress();

  /**
   * The next access to the same block.
   *
   * @throws IllegalStateException unless {@link PolicyFactory#needsFuture()} is true
   */
  NextUse nextUse();

  /** Whether it is a load or an RFO. */
  default boolean isDemand() {
    return type().isDemand();
  }

  /** Whether it is a prefetch. */
  default boolean isPrefetch() {
    return type() == AccessType.PREFETCH;
  }

  /** Whether it is a writeback. */
  default boolean isWriteback() {
    return type() == AccessType.WRITEBACK;
  }
}
