package llcsim.core.study;

import java.util.Arrays;
import java.util.List;

/**
 * What a study counted in the measured window: a histogram, or one number.
 *
 * @param name its place in the results, with {@code /} between the levels
 */
public record Tally(String name, List<Double> counts) {
  static Tally of(String name, long... counts) {
    return new Tally(name, Arrays.stream(counts).asDoubleStream().boxed().toList());
  }
}
