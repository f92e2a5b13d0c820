package llcsim.runner.metrics;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import llcsim.core.metrics.MeterGroup;

/**
 * The metrics in Prometheus's text format. Nearly all of a page is about runs that have ended, so
 * the text of each group of meters is written once and kept.
 */
final class Page {
  static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final ExperimentMetrics metrics;

  /** Groups of one class have much the same meters. */
  private final Map<Class<?>, GroupWriter> writers = new HashMap<>();

  private Map<MeterGroup, Map<String, byte[]>> written = Map.of();

  Page(ExperimentMetrics metrics) {
    this.metrics = metrics;
  }

  /** The page, in pieces that other pages share and that must not be changed. */
  synchronized List<byte[]> write() {
    List<MeterGroup> groups = new ArrayList<>(metrics.meters());
    groups.add(new JvmMeters());
    Map<MeterGroup, Map<String, byte[]>> kept = new LinkedHashMap<>();
    groups.forEach(group -> kept.computeIfAbsent(group, this::textOf));
    written = kept;

    // The format wants all samples of a metric together, under one header.
    Map<String, List<byte[]>> byHeader = new TreeMap<>();
    for (Map<String, byte[]> text : kept.values()) {
      text.forEach((header, samples) -> byHeader.computeIfAbsent(header, Page::start).add(samples));
    }
    return byHeader.values().stream().flatMap(List::stream).toList();
  }

  private Map<String, byte[]> textOf(MeterGroup group) {
    Map<String, byte[]> text = written.get(group);
    return text != null
        ? text
        : writers.computeIfAbsent(group.getClass(), kind -> new GroupWriter()).write(group);
  }

  private static List<byte[]> start(String header) {
    return new ArrayList<>(List.of(header.getBytes(StandardCharsets.UTF_8)));
  }
}
