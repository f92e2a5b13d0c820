package llcsim.report.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import llcsim.core.support.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON file. Null counts as absent. A wrong type is bad input, and the message gives
 * the value's place.
 */
final class Field {
  /** Within these bounds no sum or ratio of figures overflows. */
  private static final double LARGEST = 1e19;

  private static final double SMALLEST = 1 / LARGEST;
  private static final int QUOTED_LENGTH = 40;

  private final Path file;
  private final String place;
  private final @Nullable Object value;

  Field(Path file, String place, @Nullable Object value) {
    this.file = file;
    this.place = place;
    this.value = value;
  }

  boolean isPresent() {
    return value != null;
  }

  boolean isObject() {
    return value instanceof Map;
  }

  Field required() {
    if (!isPresent()) {
      throw fault("is missing");
    }
    return this;
  }

  Field get(String name) {
    return new Field(file, place.isEmpty() ? name : place + "." + name, members().get(name));
  }

  List<Field> elements() {
    expect(value instanceof List, "a list");
    List<Field> elements = new ArrayList<>();
    for (Object element : value instanceof List<?> list ? list : List.of()) {
      elements.add(new Field(file, place + "[" + elements.size() + "]", element));
    }
    return elements;
  }

  /** Empty if absent. */
  String text() {
    expect(value instanceof String, "text");
    return shown();
  }

  /** False if absent. */
  boolean isTrue() {
    expect(value instanceof Boolean, "true or false");
    return Boolean.TRUE.equals(value);
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Field element : elements()) {
      texts.add(element.required().text());
    }
    return texts;
  }

  String oneOf(List<String> words) {
    if (!words.contains(required().text())) {
      throw unexpected("one of " + String.join(", ", words));
    }
    return text();
  }

  /** NaN if absent. */
  double number() {
    double number = numberIfUsable();
    expect(value instanceof Number, "a number");
    expect(!Double.isNaN(number), "0 or a number from 1e-19 to 1e19");
    return number;
  }

  /** For a figure that a plugin reports, which may be anything: NaN in place of an error. */
  double numberIfUsable() {
    double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
    return number == 0 || (number >= SMALLEST && number <= LARGEST) ? number : Double.NaN;
  }

  /** A value of any type, as text. */
  String shown() {
    return Objects.toString(value, "");
  }

  /**
   * Every value below this object, by its dotted key. In a list of objects the index is a level.
   */
  Map<String, String> flattened() {
    Map<String, String> values = new LinkedHashMap<>();
    addLeaves("", values);
    return values;
  }

  BadInputException fault(String complaint) {
    return new BadInputException(file + ": " + place + " " + complaint);
  }

  private Map<?, ?> members() {
    expect(isObject(), "an object");
    return value instanceof Map<?, ?> members ? members : Map.of();
  }

  private void addLeaves(String prefix, Map<String, String> values) {
    for (Object name : members().keySet()) {
      get(String.valueOf(name)).addAs(prefix + name, values);
    }
  }

  private void addAs(String key, Map<String, String> values) {
    if (isObject()) {
      addLeaves(key + ".", values);
    } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map) {
      List<Field> elements = elements();
      for (int index = 0; index < elements.size(); index++) {
        elements.get(index).addAs(key + "." + index, values);
      }
    } else {
      values.put(key, shown());
    }
  }

  private void expect(boolean holds, String wanted) {
    if (isPresent() && !holds) {
      throw unexpected(wanted);
    }
  }

  private BadInputException unexpected(String wanted) {
    String found = value instanceof String ? '"' + shown() + '"' : shown();
    return fault(
        "must be "
            + wanted
            + ", not "
            + (found.length() > QUOTED_LENGTH ? found.substring(0, QUOTED_LENGTH) + "…" : found));
  }
}
