package llcsim.report.data;

import java.util.Locale;

/**
 * A measure over single workloads or over mixes: a column of the ranking.
 *
 * @param column its name in a CSV file
 */
public record Criterion(Measure measure, Role role, String title, String column) {
  public static final Criterion SPEEDUP =
      new Criterion(Measure.SPEEDUP, Role.SINGLE, "Speedup", "speedup_percent");
  public static final Criterion MIX_SPEEDUP =
      new Criterion(Measure.SPEEDUP, Role.MIX, "Weighted speedup", "weighted_speedup_percent");
  public static final Criterion GAP_CLOSED =
      new Criterion(Measure.GAP_CLOSED, Role.SINGLE, "Gap closed", "gap_closed_percent");

  static Criterion misses(Role role, boolean timed) {
    return timed
        ? new Criterion(Measure.MPKI, role, "MPKI", "mpki")
        : new Criterion(Measure.DEMAND_MISSES, role, "Demand misses", "demand_misses");
  }

  static Criterion reduction(Role role, boolean timed) {
    String title = timed ? "MPKI reduction" : "Miss reduction";
    return new Criterion(Measure.MISS_REDUCTION, role, title, "mpki_reduction_percent");
  }

  public String axisTitle() {
    return measure.isRelative() ? title + " over LRU (%)" : title;
  }

  /** The title inside a sentence. */
  public String noun() {
    return title.startsWith("MPKI") ? title : title.toLowerCase(Locale.ROOT);
  }

  /** The value with the sign that makes more better. */
  public double merit(double value) {
    return measure.isRelative() ? value : -value;
  }
}
