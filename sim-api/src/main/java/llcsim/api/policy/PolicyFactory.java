package llcsim.api.policy;

import llcsim.api.Provider;

/** Describes a replacement policy and makes one instance of it for each run. */
public interface PolicyFactory extends Provider {
  /** What {@link #storageBits} returns for a policy that states no budget. */
  long UNKNOWN_STORAGE = -1;

  /**
   * Makes the policy for an empty cache. Allocate all its state here.
   *
   * @throws llcsim.api.UnsupportedConfigurationException if it cannot serve this cache
   */
  ReplacementPolicy create(PolicyContext context);

  /** The state that hardware would need for the policy in this cache, in bits. */
  default long storageBits(PolicyContext context) {
    return UNKNOWN_STORAGE;
  }

  /**
   * Whether the policy calls {@link Access#nextUse()}. Such a policy runs on one core and on LLC
   * access streams, where the order of accesses does not depend on it.
   */
  default boolean needsFuture() {
    return false;
  }
}
