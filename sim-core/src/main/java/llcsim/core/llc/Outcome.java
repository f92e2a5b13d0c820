package llcsim.core.llc;

/** What became of an LLC access. */
public enum Outcome {
  HIT,
  /** A miss that took an empty way. */
  FILL,
  /** A miss that evicted a clean line. */
  REPLACE_CLEAN,
  /** A miss that evicted a dirty line, which goes to memory. */
  REPLACE_DIRTY,
  /** A miss that was not cached. */
  BYPASS;

  public boolean evicts() {
    return this == REPLACE_CLEAN || this == REPLACE_DIRTY;
  }
}
