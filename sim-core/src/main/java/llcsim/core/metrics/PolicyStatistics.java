package llcsim.core.metrics;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import llcsim.core.llc.Statistic;

/**
 * A policy's own counters and gauges, by name. A plugin may publish anything, so they are limited
 * in number here, and a counter neither falls nor is negative.
 */
record PolicyStatistics(Map<String, Long> counters, Map<String, Double> gauges) {
  static final PolicyStatistics NONE = new PolicyStatistics(Map.of(), Map.of());

  /** The most counters, and the most gauges. */
  private static final int LIMIT = 128;

  /** The same statistics at a later time. */
  PolicyStatistics updated(List<Statistic> statistics) {
    Map<String, Long> newCounters = new HashMap<>(counters);
    Map<String, Double> newGauges = new HashMap<>(gauges);
    for (Statistic statistic : statistics) {
      // Names that differ only in what UTF-8 cannot hold would be one series, given twice.
      String name =
          new String(statistic.name().getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
      if (statistic.isCounter()) {
        merge(newCounters, name, Math.max(0, statistic.value().longValue()), Math::max);
      } else {
        merge(newGauges, name, statistic.value().doubleValue(), (old, now) -> now);
      }
    }
    return new PolicyStatistics(newCounters, newGauges);
  }

  /** The sums of the counters. Gauges do not add up. */
  PolicyStatistics plus(PolicyStatistics other) {
    Map<String, Long> sums = new HashMap<>(counters);
    other.counters.forEach((name, count) -> merge(sums, name, count, Long::sum));
    return new PolicyStatistics(sums, Map.of());
  }

  private static <T> void merge(
      Map<String, T> values, String name, T value, BiFunction<T, T, T> function) {
    if (values.size() < LIMIT || values.containsKey(name)) {
      values.merge(name, value, function);
    }
  }
}
