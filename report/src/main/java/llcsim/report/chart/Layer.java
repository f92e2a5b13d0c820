package llcsim.report.chart;

import java.util.List;

/**
 * One entry of a legend, and so one set of bars or one curve.
 *
 * @param data attributes for each of its marks, as name, value, name, value…
 */
public record Layer(String label, Style style, List<String> data) {
  /** With a remark after its label. */
  public Layer noting(String remark) {
    return new Layer(label + ": " + remark, style, data);
  }
}
