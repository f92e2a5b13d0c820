package llcsim.api.policy;

import llcsim.api.AccessType;

/**
 * When and how a block is next accessed. The host reuses this object. Only llcsim implements it.
 */
public interface NextUse {
  /** The distance of a block that is not accessed again before the run ends. */
  long NEVER = Long.MAX_VALUE;

  /** How many LLC accesses later it comes, 1 for the very next one, or {@link #NEVER}. */
  long distance();

  /** Its type. Meaningless if it never comes. */
  AccessType type();

  /** Whether it comes, and does so after the warm-up. */
  boolean isMeasured();
}
