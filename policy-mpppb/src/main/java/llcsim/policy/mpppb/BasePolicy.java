package llcsim.policy.mpppb;

/** The recency order that MPPPB places lines into. */
interface BasePolicy {
  /** The way to evict unless the access bypasses. */
  int candidate(int set);

  /** Whether the way looks as if it was used last: the burst feature. */
  boolean isBurst(int set, int way, boolean fill);

  void promote(int set, int way, int confidence);

  void place(int set, int way, int confidence);
}
