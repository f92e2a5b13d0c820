package llcsim.core.config;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads counts, which are decimal, and sizes, which are binary. */
public final class Quantities {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:e\\+?\\d{1,2})?)\\s*([a-z]*)");
  private static final Pattern GROUPED = Pattern.compile("(?<=\\d)[,_](?=\\d{3}(?!\\d))");
  private static final Pattern DOT_GROUPED = Pattern.compile("\\d+\\.\\d{3}");
  private static final Map<String, Long> COUNT_UNITS =
      Map.of("", 1L, "k", 1_000L, "m", 1_000_000L, "b", 1_000_000_000L, "g", 1_000_000_000L);
  private static final Map<String, Long> SIZE_UNITS =
      Map.of("", 1L, "k", 1L << 10, "m", 1L << 20, "g", 1L << 30, "t", 1L << 40);

  private Quantities() {}

  /** A whole number such as {@code 15000000}, {@code 15M} or {@code 1.5B}. */
  public static OptionalLong count(String text) {
    return parse(text.strip().toLowerCase(Locale.ROOT), COUNT_UNITS);
  }

  /** A number of bytes such as {@code 64}, {@code 256KB} or {@code 1.5 MiB}. */
  public static OptionalLong size(String text) {
    return parse(
        text.strip().toLowerCase(Locale.ROOT).replaceFirst("(i?b|bytes)$", ""), SIZE_UNITS);
  }

  /** A count with its thousands separated. */
  public static String format(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** As in "1 run" and "1,200 runs". */
  public static String format(long count, String noun) {
    return format(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static OptionalLong parse(String text, Map<String, Long> units) {
    Matcher parts = NUMBER_AND_UNIT.matcher(GROUPED.matcher(text).replaceAll(""));
    // 15.000 may be 15 or, as some countries write it, 15000.
    Long unit =
        parts.matches() && !DOT_GROUPED.matcher(text).matches() ? units.get(parts.group(2)) : null;
    if (unit == null) {
      return OptionalLong.empty();
    }
    try {
      return OptionalLong.of(
          new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit)).longValueExact());
    } catch (ArithmeticException fractionalOrTooLarge) {
      return OptionalLong.empty();
    }
  }
}
