package llcsim.report.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale. NaN stands for an absent value. */
public final class Numbers {
  public static final String ABSENT = "n/a";

  private Numbers() {}

  static BigDecimal rounded(double value, int decimals) {
    double scaled = Math.abs(value) * Math.pow(10, decimals);
    // Whole-number arithmetic is much the quicker in a cold JVM.
    return scaled < 1e15
        ? BigDecimal.valueOf(Math.round(scaled) * (value < 0 ? -1 : 1), decimals)
        : new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  /** For programs: with a hyphen as its minus. */
  public static String plain(double value, int decimals) {
    return rounded(value, decimals).toPlainString();
  }

  /** For readers. */
  public static String fixed(double value, int decimals) {
    return Double.isNaN(value) ? ABSENT : plain(value, decimals).replace('-', '−');
  }

  public static String percent(double value, int decimals) {
    return Double.isNaN(value) ? ABSENT : fixed(value, decimals) + "%";
  }
}
