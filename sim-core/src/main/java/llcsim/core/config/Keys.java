package llcsim.core.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import llcsim.api.Parameter;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Suggestions;

/** Reads checked values from a resolved configuration. Errors name where the value was set. */
public final class Keys {
  private final Config config;
  private final Predicate<String> flagged;

  Keys(Config config, Predicate<String> flagged) {
    this.flagged = flagged;
    this.config = config;
  }

  /** The whole configuration. */
  public ConfigObject root() {
    return config.root();
  }

  public String text(String key) {
    return scalar(key, config.getValue(key));
  }

  /** As {@link ConfigLoader#isFlagged}. */
  public boolean isFlagged(String key) {
    return flagged.test(key);
  }

  /** Whether the key is left for llcsim to choose. */
  public boolean isAuto(String key) {
    return text(key).equalsIgnoreCase("auto");
  }

  public boolean flag(String key) {
    try {
      return Parameter.ofBoolean("flag", false, "").parse(text(key));
    } catch (IllegalArgumentException e) {
      throw error(key, String.valueOf(e.getMessage()));
    }
  }

  public int integer(String key, int min, int max) {
    return (int) count(key, min, max);
  }

  public long count(String key, long min, long max) {
    return inRange(key, Quantities.count(text(key)), min, max, "a whole number");
  }

  public long size(String key, long min, long max) {
    return inRange(key, Quantities.size(text(key)), min, max, "a size in bytes (or KB, MB, GB)");
  }

  /** Checks a value that was read from the key. */
  public int powerOfTwo(String key, long value) {
    if (Long.bitCount(value) != 1) {
      throw error(key, "must be a power of two, not '" + text(key) + "'");
    }
    return (int) value;
  }

  /** The items of a list. A single value counts as a list of one. */
  public List<ConfigValue> items(String key) {
    ConfigValue value = config.getValue(key);
    return value instanceof ConfigList list ? list : List.of(value);
  }

  /** The entries of a section, in the order in which they were written. */
  public static List<Map.Entry<String, ConfigValue>> inOrder(ConfigObject section) {
    return section.entrySet().stream()
        .sorted(
            Comparator.<Map.Entry<String, ConfigValue>>comparingInt(
                    entry -> entry.getValue().origin().lineNumber())
                .thenComparing(Map.Entry::getKey))
        .toList();
  }

  /** The fields of an object in a list, which must have the required ones and no unknown ones. */
  public static void checkFields(
      ConfigObject object, String what, List<String> required, List<String> optional) {
    List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
    for (Map.Entry<String, ConfigValue> field : inOrder(object)) {
      if (!known.contains(field.getKey())) {
        throw error(
            field.getValue(),
            what
                + " has no field '"
                + field.getKey()
                + "'"
                + Suggestions.didYouMean(field.getKey(), known)
                + " (it has: "
                + String.join(", ", known)
                + ")");
      }
    }
    for (String name : required) {
      if (!object.containsKey(name)) {
        throw error(object, "the " + name + " of " + what + " is missing");
      }
    }
  }

  /** A name that the user gave to something. */
  public static String label(String what, ConfigValue value) {
    String name = scalar("the name of " + what, value).strip();
    if (name.isEmpty()) {
      throw error(value, "the name of " + what + " is empty");
    }
    return name;
  }

  /** A fault in the key's value. */
  public BadInputException error(String key, String cause) {
    return error(config.getValue(key), key + " " + cause);
  }

  /** A fault in a value. */
  public static BadInputException error(ConfigValue value, String cause) {
    return new BadInputException(place(value) + ": " + cause);
  }

  /** A fault in how several keys combine, reported at the first of them that the user set. */
  public BadInputException conflict(String cause, String... keys) {
    ConfigValue blamed =
        Arrays.stream(keys)
            .map(config::getValue)
            .filter(value -> !isDefault(value))
            .findFirst()
            .orElse(config.getValue(keys[0]));
    return error(blamed, cause);
  }

  /** The file and line, or the flag, that set the key. */
  public String place(String key) {
    return place(config.getValue(key));
  }

  /** The file and line, or the flag, that set a value. */
  public static String place(ConfigValue value) {
    ConfigOrigin origin = value.origin();
    if (origin.filename() != null && origin.lineNumber() > 0) {
      return origin.filename() + ":" + origin.lineNumber();
    }
    return isDefault(value) ? "the defaults" : origin.withLineNumber(-1).description();
  }

  /** A value that must be neither a list nor an object, as text. */
  public static String scalar(String what, ConfigValue value) {
    return switch (value.valueType()) {
      case OBJECT, LIST, NULL ->
          throw error(
              value,
              what + " must be a single value, not " + value.render(ConfigRenderOptions.concise()));
      default -> value.atKey("value").getString("value");
    };
  }

  /** The names in a list, or in one text with commas between them. */
  public static List<String> names(String what, ConfigValue value) {
    if (value instanceof ConfigList list) {
      return list.stream().map(item -> scalar(what, item).strip()).toList();
    }
    return Arrays.stream(scalar(what, value).split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The key's value as a path. */
  public Path path(String key) {
    return path(text(key), config.getValue(key));
  }

  /** A path that was written in a value: relative to that value's file, if it is in one. */
  public static Path path(String text, ConfigValue value) {
    if (text.isBlank()) {
      throw error(value, "the path is empty");
    }
    try {
      Path path =
          text.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), text.substring(2))
              : Path.of(text);
      String file = value.origin().filename();
      return file == null || isDefault(value) ? path : Path.of(file).resolveSibling(path);
    } catch (InvalidPathException e) {
      throw error(value, "'" + text + "' is not a path: " + e.getReason());
    }
  }

  /** As {@link #path}, but a path that exists only in the working folder is found there. */
  public static Path inputPath(String text, ConfigValue value) {
    Path beside = path(text, value);
    return !Files.exists(beside) && Files.exists(Path.of(text)) ? Path.of(text) : beside;
  }

  private static boolean isDefault(ConfigValue value) {
    return value.origin().description().startsWith(ConfigLoader.REFERENCE);
  }

  private long inRange(String key, OptionalLong value, long min, long max, String kind) {
    if (value.isEmpty() || value.getAsLong() < min || value.getAsLong() > max) {
      throw error(
          key,
          "must be "
              + kind
              + " from "
              + Quantities.format(min)
              + " to "
              + Quantities.format(max)
              + ", not '"
              + text(key)
              + "'");
    }
    return value.getAsLong();
  }
}
