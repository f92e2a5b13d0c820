package llcsim.core.replay;

/**
 * One row of a core's time series.
 *
 * @param end the measured instructions, or accesses of an LLC access stream, up to its end
 */
public record Interval(
    long end,
    long instructions,
    long cycles,
    long accesses,
    long misses,
    long demandMisses,
    long bypasses) {
  static final Interval START = new Interval(0, 0, 0, 0, 0, 0, 0);

  /** What happened between two totals. */
  Interval since(Interval earlier) {
    return new Interval(
        end,
        instructions - earlier.instructions,
        cycles - earlier.cycles,
        accesses - earlier.accesses,
        misses - earlier.misses,
        demandMisses - earlier.demandMisses,
        bypasses - earlier.bypasses);
  }
}
