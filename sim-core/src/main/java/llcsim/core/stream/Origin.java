package llcsim.core.stream;

/** The highest cache that a request missed in, which says whose MSHRs it holds. */
public enum Origin {
  /** It holds an L1-D and an L2 MSHR. */
  L1D,
  /** It holds an L1-I and an L2 MSHR. */
  L1I,
  /** The L2's own prefetch, which holds an L2 MSHR, or a writeback, which holds none. */
  L2
}
