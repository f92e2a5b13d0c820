package llcsim.report.chart;

import java.util.List;
import llcsim.report.text.Numbers;

/**
 * What a bar or a point stands for.
 *
 * @param subject what was measured, for the tooltip
 * @param data attributes, as name, value, name, value…
 * @param value NaN if absent
 */
public record Mark(String subject, List<String> data, double value) {
  boolean isAbsent() {
    return Double.isNaN(value);
  }

  /** The value as it stands beside a bar. */
  String valueText() {
    double size = Math.abs(value);
    return Numbers.fixed(value, size >= 100 ? 0 : size >= 10 ? 1 : 2);
  }
}
