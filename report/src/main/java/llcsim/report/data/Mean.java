package llcsim.report.data;

import java.util.Locale;

/** The two means of the report. */
public enum Mean {
  ARITHMETIC,
  /** Of ratios that are given as percentages above 1. */
  GEOMETRIC;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name on an axis or in a legend. */
  public String shortName() {
    return this == GEOMETRIC ? "geomean" : "mean";
  }

  /** NaN if there are no values. */
  double of(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += this == GEOMETRIC ? StrictMath.log1p(value / 100) : value;
    }
    double mean = sum / values.length;
    return this == GEOMETRIC ? 100 * StrictMath.expm1(mean) : mean;
  }
}
