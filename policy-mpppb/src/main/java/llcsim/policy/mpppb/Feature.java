package llcsim.policy.mpppb;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import llcsim.api.UnsupportedConfigurationException;
import org.jspecify.annotations.Nullable;

/**
 * One perspective on an access, written {@code SOURCE[firstBit,width]xp@depth}. The flag {@code x}
 * XORs in the PC, and {@code p} marks prefetches.
 *
 * @param age for {@link Source#PC}: 0 for this access's, k for the core's k-th most recent
 * @param depth the sampler rank at which a block counts as dead for this feature
 */
record Feature(
    Source source,
    int age,
    int firstBit,
    int width,
    boolean xorPc,
    boolean marksPrefetch,
    int depth) {
  static final int INDEX_BITS = 8;
  static final int MAX_AGE = 16;

  private static final Pattern NOTATION =
      Pattern.compile(
          "(?:PC(\\d|1[0-6])|(ADDR|OFFSET|BURST|INSERT|LASTMISS|BIAS))(?:\\[([1-5]?\\d),([0-8])])?(x?)(p?)@(\\d{1,2})");

  enum Source {
    PC,
    ADDR,
    OFFSET,
    BURST,
    INSERT,
    LASTMISS,
    BIAS
  }

  static Feature parse(String text) {
    Matcher parts = NOTATION.matcher(text);
    if (!parts.matches()) {
      throw new UnsupportedConfigurationException(
          "the feature '"
              + text
              + "' is not like PC0[6,8]xp@17; the sources are PC0 to PC16, ADDR, OFFSET, BURST, INSERT, LASTMISS and BIAS");
    }
    Source source = parts.group(1) != null ? Source.PC : Source.valueOf(parts.group(2));
    int wholeWidth =
        switch (source) {
          case PC, ADDR, OFFSET -> INDEX_BITS;
          case BURST, INSERT, LASTMISS -> 1;
          case BIAS -> 0;
        };
    return new Feature(
        source,
        number(parts.group(1), 0),
        number(parts.group(3), 0),
        number(parts.group(4), wholeWidth),
        !parts.group(5).isEmpty(),
        !parts.group(6).isEmpty(),
        Integer.parseInt(parts.group(7)));
  }

  /** The index into its table of weights. */
  int index(long value, long pc, boolean prefetch) {
    long field = value >>> firstBit & ((1 << width) - 1);
    return (int) (field ^ (xorPc ? pc : 0) ^ (marksPrefetch && prefetch ? 2 : 0))
        & ((1 << INDEX_BITS) - 1);
  }

  /**
   * The bits of an index that the authors budget in a sampler entry; they omit the prefetch mark.
   */
  int savedBits() {
    if (xorPc || source == Source.PC || source == Source.ADDR) {
      return INDEX_BITS;
    }
    return source == Source.OFFSET ? width : 1;
  }

  /** The weights that the authors budget for it. */
  int tableEntries() {
    if (marksPrefetch && savedBits() < INDEX_BITS) {
      return source == Source.OFFSET ? 1 << INDEX_BITS : 4;
    }
    return 1 << savedBits();
  }

  private static int number(@Nullable String digits, int absent) {
    return digits == null ? absent : Integer.parseInt(digits);
  }
}
