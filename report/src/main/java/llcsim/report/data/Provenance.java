package llcsim.report.data;

import java.util.List;
import java.util.Map;

/**
 * Where the results came from.
 *
 * @param config the resolved configuration, by dotted key
 * @param inputs each trace's fields
 * @param plugins each plugin's fields
 */
public record Provenance(
    String version,
    Map<String, String> config,
    List<Map<String, String>> inputs,
    List<Map<String, String>> plugins) {}
