package llcsim.formats;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.Settings;
import llcsim.api.trace.MalformedTraceException;

/**
 * Reads the addresses of a format that users print from their own programs. They are hexadecimal,
 * but most languages print decimal unless told otherwise, and that would pass for it.
 */
final class Radix {
  static final Parameter<Boolean> DECIMAL =
      Parameter.ofBoolean(
          "decimal", false, "whether PCs and addresses are decimal, not hexadecimal");

  private static final int LONG_NUMBER_DIGITS = 7;

  /** So many long hexadecimal numbers are very seldom all without a letter. */
  private static final int SUSPICIOUS = 16;

  private final String format;
  private final boolean decimal;
  private boolean surelyHex;
  private long longNumbers;

  Radix(String format, Settings settings) {
    this.format = format;
    decimal = settings.get(DECIMAL);
  }

  long read(TextLines line, int field, String what) throws MalformedTraceException {
    if (decimal) {
      return line.decimal(field, what);
    }
    if (!surelyHex) {
      surelyHex = !line.isDecimal(field);
      longNumbers += line.digits(field) >= LONG_NUMBER_DIGITS ? 1 : 0;
    }
    return line.hex(field, what);
  }

  List<String> caveats() {
    return surelyHex || longNumbers < SUSPICIOUS
        ? List.of()
        : List.of(
            "the numbers are read as hexadecimal, but none has a letter or 0x; if they are decimal,"
                + " give --set formats."
                + format
                + ".decimal=true");
  }
}
