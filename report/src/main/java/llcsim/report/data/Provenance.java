package llcsim.report.data;

import java.util.HashMap;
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
    List<Map<String, String>> plugins) {
  /** What a point sets: each swept key, or the keys of the named case that stands for it. */
  Map<String, String> settings(Point point) {
    Map<String, String> settings = new HashMap<>(point.values());
    for (String key : point.values().keySet()) {
      for (int index = 0; config.containsKey(caseKey(key, index) + "name"); index++) {
        String prefix = caseKey(key, index);
        if (point.valueOf(key).equals(config.get(prefix + "name"))) {
          settings.remove(key);
          for (Map.Entry<String, String> entry : config.entrySet()) {
            if (entry.getKey().startsWith(prefix)) {
              settings.put(entry.getKey().substring(prefix.length()), entry.getValue());
            }
          }
          settings.remove("name");
        }
      }
    }
    return settings;
  }

  private static String caseKey(String key, int index) {
    return "sweep." + key + "." + index + ".";
  }
}
