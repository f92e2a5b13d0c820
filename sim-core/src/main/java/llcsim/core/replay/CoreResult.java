package llcsim.core.replay;

import java.util.List;
import llcsim.core.llc.LlcCounts;

/**
 * One core's measured window. An LLC access stream has 0 instructions, cycles, IPC and MPKI.
 *
 * @param mpki demand misses per 1000 instructions
 * @param restarts how often the core started its stream again while others were still measuring
 * @param intervals its time series, if one was asked for
 */
public record CoreResult(
    long instructions,
    long cycles,
    double ipc,
    double mpki,
    LlcCounts llc,
    long restarts,
    List<Interval> intervals) {
  public static CoreResult of(
      long instructions, long cycles, LlcCounts llc, long restarts, List<Interval> intervals) {
    return instructions == 0
        ? new CoreResult(0, 0, 0, 0, llc, restarts, intervals)
        : new CoreResult(
            instructions,
            cycles,
            (double) instructions / cycles,
            1000.0 * llc.demandMisses() / instructions,
            llc,
            restarts,
            intervals);
  }

  public boolean isTimed() {
    return instructions > 0;
  }
}
