package llcsim.api;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A typed setting with a default, a range and a line of help. Keep it in a constant, list it in
 * {@link Provider#parameters()} and read it with {@link Settings#get}. Ranges include both ends.
 */
public final class Parameter<T> {
  private static final String AUTO = "auto";
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");

  private final String name;
  private final String defaultText;
  private final String allowed;
  private final String help;
  private final Function<String, Optional<T>> parser;

  private Parameter(
      String name,
      Object defaultValue,
      String allowed,
      String help,
      Function<String, Optional<T>> parser) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "the parameter name '" + name + "' must be letters, digits, - and _");
    }
    this.name = name;
    this.defaultText = defaultValue.toString();
    this.allowed = allowed;
    this.help = help;
    this.parser = parser;
    if (parser.apply(defaultText).isEmpty()) {
      throw new IllegalArgumentException("the default of '" + name + "' must be " + allowed);
    }
  }

  /** A whole number. */
  public static Parameter<Integer> ofInt(
      String name, int defaultValue, int min, int max, String help) {
    return new Parameter<>(
        name,
        defaultValue,
        wholeRange(min, max),
        help,
        text -> whole(text, min, max).map(Long::intValue));
  }

  /** A whole number that may not fit an {@code int}. */
  public static Parameter<Long> ofLong(
      String name, long defaultValue, long min, long max, String help) {
    return new Parameter<>(
        name, defaultValue, wholeRange(min, max), help, text -> whole(text, min, max));
  }

  /**
   * A whole number whose default depends on the machine. It is empty unless the user sets it, so
   * read it as {@code get(PARAMETER).orElse(derived)}, and say in the help what is derived.
   */
  public static Parameter<OptionalInt> ofAutoInt(String name, int min, int max, String help) {
    return new Parameter<>(
        name,
        AUTO,
        "auto or " + wholeRange(min, max),
        help,
        text ->
            text.equalsIgnoreCase(AUTO)
                ? Optional.of(OptionalInt.empty())
                : whole(text, min, max).map(value -> OptionalInt.of(value.intValue())));
  }

  /** A real number. */
  public static Parameter<Double> ofDouble(
      String name, double defaultValue, double min, double max, String help) {
    return new Parameter<>(
        name,
        defaultValue,
        "a number from " + min + " to " + max,
        help,
        text ->
            decimal(text)
                .map(BigDecimal::doubleValue)
                .filter(value -> value >= min && value <= max));
  }

  /** A switch, written true, yes or on, or false, no or off. */
  public static Parameter<Boolean> ofBoolean(String name, boolean defaultValue, String help) {
    return new Parameter<>(
        name,
        defaultValue,
        "true or false",
        help,
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "true", "yes", "on" -> Optional.of(true);
              case "false", "no", "off" -> Optional.of(false);
              default -> Optional.empty();
            });
  }

  /** One constant of an enum. Users write {@code ALL_MISSES} as {@code all-misses}. */
  public static <E extends Enum<E>> Parameter<E> ofChoice(
      String name, E defaultValue, String help) {
    Map<String, E> choices = new LinkedHashMap<>();
    for (E choice : defaultValue.getDeclaringClass().getEnumConstants()) {
      choices.put(spelling(choice.name()), choice);
    }
    return new Parameter<>(
        name,
        spelling(defaultValue.name()),
        "one of " + String.join(", ", choices.keySet()),
        help,
        text -> Optional.ofNullable(choices.get(spelling(text))));
  }

  /** Any text. */
  public static Parameter<String> ofText(String name, String defaultValue, String help) {
    return new Parameter<>(name, defaultValue, "text", help, Optional::of);
  }

  /** The last part of its configuration key. */
  public String name() {
    return name;
  }

  /** The default, as a user would write it. */
  public String defaultText() {
    return defaultText;
  }

  /** The type and range in words, such as "a whole number from 1 to 7". */
  public String allowed() {
    return allowed;
  }

  /** What it means. */
  public String help() {
    return help;
  }

  /**
   * Reads a value as a user wrote it.
   *
   * @throws IllegalArgumentException saying what is allowed
   */
  public T parse(String text) {
    return parser
        .apply(text.strip())
        .orElseThrow(
            () -> new IllegalArgumentException("must be " + allowed + ", not '" + text + "'"));
  }

  private static String spelling(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String wholeRange(long min, long max) {
    return "a whole number from " + min + " to " + max;
  }

  private static Optional<Long> whole(String text, long min, long max) {
    return decimal(text)
        .filter(value -> value.compareTo(BigDecimal.valueOf(min)) >= 0)
        .filter(value -> value.compareTo(BigDecimal.valueOf(max)) <= 0)
        .filter(value -> value.stripTrailingZeros().scale() <= 0)
        .map(BigDecimal::longValue);
  }

  private static Optional<BigDecimal> decimal(String text) {
    try {
      return Optional.of(new BigDecimal(text));
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }
}
