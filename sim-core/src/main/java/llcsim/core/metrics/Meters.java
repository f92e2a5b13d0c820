package llcsim.core.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;

/** Registers readings as meters with common labels. Names are given without llcsim's prefix. */
public record Meters(MeterRegistry registry, Tags labels) {
  /** What the name of every meter starts with. */
  public static final String PREFIX = "llcsim.";

  /** The same, with one more label. */
  public Meters with(String label, String value) {
    return new Meters(registry, labels.and(label, value));
  }

  public void counter(String name, String help, double value) {
    Counter.builder(PREFIX + name).description(help).tags(labels).register(registry).increment(value);
  }

  public void gauge(String name, String help, double value) {
    Gauge.builder(PREFIX + name, () -> value).description(help).tags(labels).register(registry);
  }
}
