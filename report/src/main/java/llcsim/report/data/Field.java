package llcsim.report.data;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import llcsim.core.support.BadInputException;

/** A value in a JSON file. A wrong type is bad input, and the message gives the value's place. */
final class Field {
  /** Within these bounds no sum or ratio of figures overflows. */
  private static final double LARGEST = 1e19;

  private static final double SMALLEST = 1 / LARGEST;
  private static final int QUOTED_LENGTH = 40;

  private final Path file;
  private final String place;
  private final JsonNode node;

  Field(Path file, String place, JsonNode node) {
    this.file = file;
    this.place = place;
    this.node = node;
  }

  boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  Field required() {
    if (!isPresent()) {
      throw fault("is missing");
    }
    return this;
  }

  Field get(String name) {
    expect(node.isObject(), "an object");
    return new Field(file, place.isEmpty() ? name : place + "." + name, node.path(name));
  }

  Map<String, Field> members() {
    expect(node.isObject(), "an object");
    Map<String, Field> members = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> member : node.properties()) {
      members.put(member.getKey(), get(member.getKey()));
    }
    return members;
  }

  List<Field> elements() {
    expect(node.isArray(), "a list");
    List<Field> elements = new ArrayList<>();
    for (JsonNode element : node) {
      elements.add(new Field(file, place + "[" + elements.size() + "]", element));
    }
    return elements;
  }

  /** Empty if absent. */
  String text() {
    expect(node.isTextual(), "text");
    return isPresent() ? node.textValue() : "";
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
    expect(node.isNumber() && node.doubleValue() >= 0, "a number that is not negative");
    expect(!Double.isNaN(numberIfCount()), "0 or a number from 1e-19 to 1e19");
    return numberIfCount();
  }

  /** For a figure that a plugin reports, which may be anything: NaN unless it is a count. */
  double numberIfCount() {
    double value = node.doubleValue();
    boolean count = node.isNumber() && (value == 0 || (value >= SMALLEST && value <= LARGEST));
    return count ? value : Double.NaN;
  }

  /** Text as it is, and any other value as JSON. */
  String shown() {
    return node.isValueNode() || node.isMissingNode() ? node.asText() : node.toString();
  }

  /** Every value below this object, by its dotted key. */
  Map<String, String> flattened() {
    Map<String, String> values = new LinkedHashMap<>();
    addLeaves("", values);
    return values;
  }

  BadInputException fault(String complaint) {
    return new BadInputException(file + ": " + place + " " + complaint);
  }

  private void addLeaves(String prefix, Map<String, String> values) {
    for (Map.Entry<String, Field> member : members().entrySet()) {
      if (member.getValue().node.isObject()) {
        member.getValue().addLeaves(prefix + member.getKey() + ".", values);
      } else {
        values.put(prefix + member.getKey(), member.getValue().shown());
      }
    }
  }

  private void expect(boolean holds, String wanted) {
    if (isPresent() && !holds) {
      throw unexpected(wanted);
    }
  }

  private BadInputException unexpected(String wanted) {
    String found = node.toString();
    return fault(
        "must be "
            + wanted
            + ", not "
            + (found.length() > QUOTED_LENGTH ? found.substring(0, QUOTED_LENGTH) + "…" : found));
  }
}
