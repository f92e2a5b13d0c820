package llcsim.api.prefetch;

import llcsim.api.AccessType;

/** The access that a prefetcher hears. The host reuses this object. Only llcsim implements it. */
public interface Trigger {
  /** The most prefetches that one access can trigger. */
  int MAX_PREFETCHES = 64;

  /** Load, RFO or prefetch. */
  AccessType type();

  /** The core's number among those that share the cache: always 0 in a private cache. */
  int core();

  /** The instruction's address. Unsigned. */
  long pc();

  /** The physical byte address. Unsigned. */
  long address();

  /** The address divided by the block size. */
  long block();

  /** Whether the block was in the cache, or already on its way there. */
  boolean hit();

  /**
   * Asks for a block to be brought into this cache.
   *
   * @return false if it is dropped, for lying outside the access's page or beyond {@link
   *     #MAX_PREFETCHES}
   */
  boolean prefetch(long block);
}
