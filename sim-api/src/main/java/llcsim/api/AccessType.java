package llcsim.api;

/** Why a cache is accessed. The order is that of the CRC-2 constants. */
public enum AccessType {
  /** A load or an instruction fetch. */
  LOAD,
  /** A read for ownership: a store that missed in the caches above. */
  RFO,
  /** A prefetcher's request. It carries the PC of the access that triggered it. */
  PREFETCH,
  /** A dirty line evicted from the cache above. It has no PC and may not bypass. */
  WRITEBACK;

  /** Whether the program itself asked: a load or an RFO. */
  public boolean isDemand() {
    return this == LOAD || this == RFO;
  }
}
