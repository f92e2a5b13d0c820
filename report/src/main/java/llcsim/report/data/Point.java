package llcsim.report.data;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** A point of the sweep: each swept key's value. Without a sweep there is one, with no keys. */
public record Point(Map<String, String> values) {
  public static final Point UNSWEPT = new Point(Map.of());

  /** Empty if the key is not swept. */
  public String valueOf(String key) {
    return values.getOrDefault(key, "");
  }

  public Point without(String key) {
    Map<String, String> others = new LinkedHashMap<>(values);
    others.remove(key);
    return new Point(others);
  }

  /** As in the {@code variant} column of {@code results.csv}. */
  public String label() {
    StringJoiner label = new StringJoiner(" ");
    for (Map.Entry<String, String> entry : values.entrySet()) {
      label.add(entry.getKey() + "=" + entry.getValue());
    }
    return label.toString();
  }
}
