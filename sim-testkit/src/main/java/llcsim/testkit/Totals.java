package llcsim.testkit;

import java.util.HexFormat;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import llcsim.core.llc.Llc;
import llcsim.core.llc.LlcCounts;
import llcsim.core.llc.Statistic;

/** What a whole script came to, over all cores. */
public final class Totals {
  private final List<LlcCounts> cores;
  private final List<Statistic> statistics;
  private final int digest;

  Totals(Llc llc, int cores, int digest) {
    this.cores = IntStream.range(0, cores).mapToObj(llc::counts).toList();
    this.statistics = llc.statistics();
    this.digest = digest;
  }

  public long hits() {
    return sum(LlcCounts::hits);
  }

  /** Misses of all types, bypasses included. */
  public long misses() {
    return sum(LlcCounts::misses);
  }

  /** Misses of loads and RFOs. */
  public long demandMisses() {
    return sum(LlcCounts::demandMisses);
  }

  public long bypasses() {
    return sum(LlcCounts::bypasses);
  }

  /**
   * A hash of every decision, as 8 hexadecimal digits. Each access makes it 31 times itself plus:
   * the way of a hit, the ways plus the way of a fill, or twice the ways for a bypass.
   */
  public String digest() {
    return HexFormat.of().toHexDigits(digest);
  }

  /** The value of a counter or gauge that the policy published. */
  public double statistic(String name) {
    return statistics.stream()
        .filter(statistic -> statistic.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("the policy published no statistic '" + name + "'"))
        .value()
        .doubleValue();
  }

  /** As in {@code "442240 hits, 0 bypasses, digest 2db0fdc3"}. */
  @Override
  public String toString() {
    return hits() + " hits, " + bypasses() + " bypasses, digest " + digest();
  }

  private long sum(ToLongFunction<LlcCounts> count) {
    return cores.stream().mapToLong(count).sum();
  }
}
