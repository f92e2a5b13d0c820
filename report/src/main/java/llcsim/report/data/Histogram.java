package llcsim.report.data;

import java.util.List;

/** How often each of the values 0, 1, 2… occurred. Its shares and mean are NaN if none did. */
public final class Histogram {
  static final Histogram EMPTY = new Histogram(List.of());

  private final double[] counts;
  private final double total;

  Histogram(List<Field> fields) {
    counts = new double[fields.size()];
    double sum = 0;
    for (int value = 0; value < counts.length; value++) {
      counts[value] = fields.get(value).required().number();
      sum += counts[value];
    }
    total = sum;
  }

  public int size() {
    return counts.length;
  }

  public double total() {
    return total;
  }

  /** The share of the values from {@code first} to {@code last}, both included. */
  public double percent(int first, int last) {
    double sum = 0;
    for (int value = first; value <= last && value < counts.length; value++) {
      sum += counts[value];
    }
    return 100 * sum / total;
  }

  public double mean() {
    double sum = 0;
    for (int value = 0; value < counts.length; value++) {
      sum += value * counts[value];
    }
    return sum / total;
  }
}
