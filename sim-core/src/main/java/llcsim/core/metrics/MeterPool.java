package llcsim.core.metrics;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

/**
 * Shows one group after another in a registry, on the same meters. A mix has hundreds, and to
 * register them anew for each run would cost a short run several percent of its time.
 */
public final class MeterPool {
  private static final String PREFIX = "llcsim.";

  private final MeterRegistry registry;
  private final Map<String, Map<Tags, Slot>> slots = new HashMap<>();
  private long round;

  private final class Slot {
    private final Meter meter;
    private double value;
    private long lastRound;

    Slot(Meter.Type type, String name, String help, Tags labels) {
      meter =
          type == Meter.Type.COUNTER
              ? FunctionCounter.builder(name, this, slot -> slot.value)
                  .description(help)
                  .tags(labels)
                  .register(registry)
              : Gauge.builder(name, this, slot -> slot.value)
                  .description(help)
                  .tags(labels)
                  .register(registry);
    }
  }

  /** Nothing else may use the registry, and only one thread at a time the pool. */
  public MeterPool(MeterRegistry registry) {
    this.registry = registry;
  }

  /** Leaves just this group's readings in the registry, without the labels that they share. */
  public void show(MeterGroup group) {
    round++;
    group.report(new Meters(this, Tags.empty()));
    for (Map<Tags, Slot> ofName : slots.values()) {
      for (Iterator<Slot> each = ofName.values().iterator(); each.hasNext(); ) {
        Slot slot = each.next();
        if (slot.lastRound != round) {
          registry.remove(slot.meter);
          each.remove();
        }
      }
    }
  }

  void set(Meter.Type type, String name, String help, Tags labels, double value) {
    Map<Tags, Slot> ofName = slots.computeIfAbsent(name, key -> new HashMap<>());
    Slot slot = ofName.get(labels);
    if (slot == null) {
      slot = new Slot(type, PREFIX + name, help, labels);
      ofName.put(labels, slot);
    }
    slot.value = value;
    slot.lastRound = round;
  }
}
