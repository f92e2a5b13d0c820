package llcsim.report.chart;

import java.util.List;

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
}
