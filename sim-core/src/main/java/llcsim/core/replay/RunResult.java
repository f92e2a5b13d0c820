package llcsim.core.replay;

import java.util.List;
import java.util.OptionalLong;
import llcsim.core.llc.Llc;
import llcsim.core.llc.Statistic;

/**
 * What one policy did on one workload.
 *
 * @param occupiedAtStart the valid LLC lines when the warm-up ended
 * @param occupiedAtEnd the valid LLC lines when the run ended
 */
public record RunResult(
    List<CoreResult> cores,
    long occupiedAtStart,
    long occupiedAtEnd,
    OptionalLong storageBits,
    List<Statistic> statistics) {
  static RunResult of(Llc llc, List<CoreResult> cores) {
    return new RunResult(
        cores, llc.occupiedAtStart(), llc.occupied(), llc.storageBits(), llc.statistics());
  }

  /** How often the policy was asked for a victim in the measured window. */
  public long decisions() {
    return cores.stream().mapToLong(core -> core.llc().evictions() + core.llc().bypasses()).sum();
  }
}
