package llcsim.core.llc;

import llcsim.api.policy.NextUse;

/** Knows the next use of each access's block. */
public interface Oracle extends NextUse {
  /** Moves on to the next access. The LLC calls it before each one. */
  void advance();
}
