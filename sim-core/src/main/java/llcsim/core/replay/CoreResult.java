package llcsim.core.replay;

import llcsim.core.llc.LlcCounts;

/**
 * One core's measured window. An LLC access stream has 0 instructions and cycles.
 *
 * @param restarts how often the core started its stream again while others were still measuring
 */
public record CoreResult(long instructions, long cycles, LlcCounts llc, long restarts) {
  public boolean isTimed() {
    return instructions > 0;
  }

  public double ipc() {
    return (double) instructions / cycles;
  }

  /** Demand misses per 1000 instructions. */
  public double mpki() {
    return 1000.0 * llc.demandMisses() / instructions;
  }
}
