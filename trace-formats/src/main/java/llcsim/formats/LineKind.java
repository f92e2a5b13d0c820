package llcsim.formats;

/** What a line of a CPU trace does. */
enum LineKind {
  FETCH,
  LOAD,
  STORE,
  /** A load, then a store. */
  MODIFY,
  /** Dinero's miscellaneous access, which acts as a load. */
  MISCELLANEOUS,
  /** A command to the cache, which is not simulated. */
  FLUSH
}
