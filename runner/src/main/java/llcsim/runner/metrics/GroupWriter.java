package llcsim.runner.metrics;

import io.micrometer.core.instrument.Tags;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import llcsim.core.metrics.MeterGroup;
import llcsim.core.metrics.MeterPool;

/** Has a Prometheus registry write groups of meters as text, and adds each group's own labels. */
final class GroupWriter {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final MeterPool pool = new MeterPool(registry);

  /** Returns each metric's samples, by its HELP and TYPE lines. */
  Map<String, byte[]> write(MeterGroup group) {
    pool.show(group);
    String text = registry.scrape();
    String labels = format(group.labels());
    Map<String, byte[]> metrics = new HashMap<>();
    // A line break in a label is escaped, so only a header can start a line with '#'.
    for (int at = 0; at < text.length(); ) {
      String header = text.substring(at, afterLine(text, text.indexOf("\n# TYPE ", at) + 1));
      StringBuilder samples = new StringBuilder();
      for (at += header.length();
          at < text.length() && text.charAt(at) != '#';
          at = afterLine(text, at)) {
        append(samples, text.substring(at, afterLine(text, at)), labels);
      }
      metrics.put(header, samples.toString().getBytes(StandardCharsets.UTF_8));
    }
    return metrics;
  }

  private static int afterLine(String text, int start) {
    return text.indexOf('\n', start) + 1;
  }

  private static void append(StringBuilder samples, String sample, String labels) {
    int brace = sample.indexOf('{');
    if (labels.isEmpty()) {
      samples.append(sample);
    } else if (brace >= 0) {
      samples.append(sample.substring(0, brace + 1)).append(labels).append(',');
      samples.append(sample.substring(brace + 1));
    } else {
      samples.append(sample.replace(" ", "{" + labels + "} "));
    }
  }

  private static String format(Tags labels) {
    return labels.stream()
        .map(label -> label.getKey() + "=\"" + escape(label.getValue()) + "\"")
        .collect(Collectors.joining(","));
  }

  private static String escape(String value) {
    return value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
  }
}
