package llcsim.runner.inspect;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import llcsim.core.config.Quantities;

/** Lays an {@link Inspection} out for reading. */
public final class InspectionText {
  private static final Set<String> SHOWN_APART = Set.of("length", "branches");
  private static final List<String> SIZE_UNITS = List.of("bytes", "KB", "MB", "GB", "TB", "PB");

  private final StringBuilder text = new StringBuilder();
  private final JsonNode facts;

  private InspectionText(JsonNode facts) {
    this.facts = facts;
  }

  public static String of(JsonNode facts) {
    return new InspectionText(facts).layOut();
  }

  private String layOut() {
    line("format", facts.path("format").asText());
    line("compression", facts.path("compression").asText());
    line("length", count(facts.path("length")) + " " + facts.path("unit").asText());
    facts.properties().stream()
        .filter(fact -> fact.getValue().isNumber() && !SHOWN_APART.contains(fact.getKey()))
        .forEach(fact -> line(fact.getKey(), count(fact.getValue())));
    footprint("data footprint", facts.path("footprint"));
    footprint("code footprint", facts.path("code_footprint"));
    shares("Mix of " + facts.path("unit").asText(), facts.path("mix"));
    shares("Branches by their registers", facts.path("branch_kinds"));
    if (!facts.path("first_records").isEmpty()) {
      text.append("\nFirst ").append(facts.path("unit").asText()).append('\n');
      facts.path("first_records").forEach(this::record);
    }
    facts
        .path("caveats")
        .forEach(note -> text.append("\nNote: ").append(note.asText()).append(".\n"));
    return text.toString();
  }

  private void line(String label, String value) {
    text.append("%-17s %s\n".formatted(label.replace('_', ' ') + ":", value));
  }

  private void footprint(String label, JsonNode footprint) {
    if (!footprint.isMissingNode()) {
      line(
          label,
          "%s%s in %s blocks and %s pages"
              .formatted(
                  footprint.path("exact").asBoolean() ? "" : "about ",
                  size(footprint.path("bytes").asLong()),
                  count(footprint.path("blocks")),
                  count(footprint.path("pages"))));
    }
  }

  private void shares(String title, JsonNode counts) {
    if (!counts.isMissingNode()) {
      text.append('\n').append(title).append('\n');
    }
    for (Map.Entry<String, JsonNode> share : counts.properties()) {
      text.append(
          String.format(
              Locale.ROOT,
              "  %-15s %15s %6.1f%%\n",
              share.getKey().replace('_', ' '),
              count(share.getValue()),
              100 * share.getValue().asDouble() / facts.path("length").asDouble()));
    }
  }

  private void record(JsonNode record) {
    for (Map.Entry<String, JsonNode> field : record.properties()) {
      JsonNode value = field.getValue();
      if (value.isValueNode() || !value.isEmpty()) {
        String shown =
            value.isValueNode()
                ? value.asText()
                : value.valueStream().map(JsonNode::asText).collect(Collectors.joining(","));
        text.append("  ").append(field.getKey()).append(' ').append(shown);
      }
    }
    text.append('\n');
  }

  private static String count(JsonNode number) {
    return Quantities.format(number.asLong());
  }

  private static String size(long bytes) {
    int unit =
        Math.min(
            SIZE_UNITS.size() - 1, (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes | 1)) / 10);
    return String.format(
        Locale.ROOT,
        unit == 0 ? "%.0f %s" : "%.1f %s",
        bytes / Math.pow(1024, unit),
        SIZE_UNITS.get(unit));
  }
}
