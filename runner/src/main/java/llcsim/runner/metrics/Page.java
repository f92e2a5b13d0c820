package llcsim.runner.metrics;

import java.util.ArrayList;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.nio.charset.StandardCharsets;
import java.util.TreeMap;

import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;

/**
 * Writes the meters in Prometheus's text format. Nearly all of a page is about runs that have
 * ended, so each group of meters goes through the registry once and its text is kept.
 */
final class Page {
  static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final ExperimentMetrics metrics;
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private Map<MeterBinder, List<Family>> written = Map.of();

  /** A metric's HELP and TYPE lines, and some of its samples. */
  private record Family(String header, ByteBuffer samples) {}

  Page(ExperimentMetrics metrics) {
    this.metrics = metrics;
  }

  /** The page, in pieces that other pages share and that must not be changed. */
  synchronized List<ByteBuffer> write() {
    List<MeterBinder> groups = new ArrayList<>(metrics.meters());
    groups.add(new JvmMeters());
    Map<MeterBinder, List<Family>> kept = new LinkedHashMap<>();
    for (MeterBinder group : groups) {
      List<Family> text = written.get(group);
      kept.put(group, text != null ? text : write(group));
    }
    written = kept;

    // The format wants all samples of a metric together, under one header.
    Map<String, List<ByteBuffer>> byHeader = new TreeMap<>();
    for (List<Family> families : kept.values()) {
      for (Family family : families) {
        byHeader
            .computeIfAbsent(family.header(), header -> new ArrayList<>(List.of(bytes(header))))
            .add(family.samples());
      }
    }
    return byHeader.values().stream().flatMap(List::stream).toList();
  }

  private List<Family> write(MeterBinder group) {
    try {
      group.bindTo(registry);
      return split(registry.scrape());
    } finally {
      registry.clear();
    }
  }

  /** A line break in a label is escaped, so only a header can start a line with '#'. */
  private static List<Family> split(String text) {
    List<Family> families = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int samples = text.indexOf('\n', text.indexOf("# TYPE ", start)) + 1;
      int next = text.indexOf("\n#", samples);
      int end = next < 0 ? text.length() : next + 1;
      families.add(new Family(text.substring(start, samples), bytes(text.substring(samples, end))));
      start = end;
    }
    return families;
  }

  private static ByteBuffer bytes(String text) {
    return ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
  }
}
