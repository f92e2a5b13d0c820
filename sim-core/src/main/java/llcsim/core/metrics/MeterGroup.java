package llcsim.core.metrics;

import io.micrometer.core.instrument.Tags;

/** Readings that share some labels, such as those of one run. Equal groups report the same. */
public interface MeterGroup {
  void report(Meters meters);

  /** What tells it from other groups of its kind. Whoever serves the readings adds these. */
  default Tags labels() {
    return Tags.empty();
  }
}
