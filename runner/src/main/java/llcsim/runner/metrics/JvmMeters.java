package llcsim.runner.metrics;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Map;
import llcsim.core.metrics.MeterGroup;
import llcsim.core.metrics.Meters;

/** The JVM's state when it reports, under llcsim's prefix and in a fixed number of series. */
final class JvmMeters implements MeterGroup {
  @Override
  public void report(Meters meters) {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    Map.of("heap", memory.getHeapMemoryUsage(), "nonheap", memory.getNonHeapMemoryUsage())
        .forEach(
            (area, usage) -> {
              Meters ofArea = meters.with("area", area);
              ofArea.gauge("jvm.memory.used.bytes", "Memory in use.", usage.getUsed());
              ofArea.gauge(
                  "jvm.memory.committed.bytes",
                  "Memory taken from the system.",
                  usage.getCommitted());
            });
    meters.gauge("jvm.heap.max.bytes", "The limit of the heap.", Runtime.getRuntime().maxMemory());
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      meters
          .with("collector", collector.getName())
          .counter(
              "jvm.gc.seconds",
              "Time spent collecting garbage.",
              Math.max(0, collector.getCollectionTime()) / 1e3);
    }
    meters.gauge(
        "jvm.threads", "Live threads.", ManagementFactory.getThreadMXBean().getThreadCount());
    meters.gauge(
        "jvm.uptime.seconds",
        "Time since the start.",
        ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
    ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .ifPresent(
            time ->
                meters.counter("jvm.cpu.seconds", "Processor time used.", time.toMillis() / 1e3));
  }
}
