package llcsim.core.metrics;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tags;

/** Takes a group's readings. Names are given without llcsim's prefix. */
public final class Meters {
  private final MeterPool pool;
  private final Tags labels;

  Meters(MeterPool pool, Tags labels) {
    this.pool = pool;
    this.labels = labels;
  }

  /** The same, with one more label on each reading. */
  public Meters with(String label, String value) {
    return new Meters(pool, labels.and(label, value));
  }

  public void counter(String name, String help, Number value) {
    pool.set(Meter.Type.COUNTER, name, help, labels, value.doubleValue());
  }

  public void gauge(String name, String help, Number value) {
    pool.set(Meter.Type.GAUGE, name, help, labels, value.doubleValue());
  }
}
