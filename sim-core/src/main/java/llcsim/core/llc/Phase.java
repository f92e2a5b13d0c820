package llcsim.core.llc;

/** The two parts of a run. */
public enum Phase {
  WARMUP,
  MEASURE
}
