package llcsim.core.replay;

import java.util.List;
import java.util.OptionalLong;
import llcsim.core.llc.Llc;
import llcsim.core.llc.Statistic;
import llcsim.core.study.Tally;

/**
 * What one policy did on one workload.
 *
 * @param extents what each of its streams held
 */
public record RunResult(
    List<CoreResult> cores,
    List<Extent> extents,
    Occupancy occupancy,
    OptionalLong storageBits,
    List<Statistic> statistics,
    List<Tally> studies) {
  /** The window of a trace, and how often the trace had to start again to fill it. */
  public record Extent(long warmup, long measure, long wraps) {}

  /**
   * How much of the LLC was in use.
   *
   * @param atStart the valid lines when the warm-up ended
   * @param atEnd the valid lines when the run ended
   */
  public record Occupancy(int sets, int setsUsed, long atStart, long atEnd) {}

  static RunResult of(Llc llc, List<CoreResult> cores, List<Extent> extents, List<Tally> studies) {
    return new RunResult(
        cores,
        extents,
        new Occupancy(llc.geometry().sets(), llc.setsUsed(), llc.occupiedAtStart(), llc.occupied()),
        llc.storageBits(),
        llc.statistics(),
        studies);
  }

  /** How often the policy was asked for a victim in the measured window. */
  public long decisions() {
    return cores.stream().mapToLong(core -> core.llc().evictions() + core.llc().bypasses()).sum();
  }
}
