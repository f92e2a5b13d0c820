package llcsim.policy.mpppb;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import llcsim.api.UnsupportedConfigurationException;
import org.jspecify.annotations.Nullable;

/**
 * One perspective on an access, written {@code SOURCE[firstBit,width]xp@depth}. The flag {@code x}
 * XORs in the PC, and {@code p} marks prefetches.
 *
 * @param slot where the predictor's inputs have its value; for PCk, the core's k-th most recent PC
 * @param saltShift where {@link #salts} has what its flags XOR in
 * @param depth the sampler rank at which a block counts as dead for this feature
 */
record Feature(Source source, int slot, int firstBit, int mask, int saltShift, int depth) {
  static final int INDEX_BITS = 8;
  static final int MAX_AGE = 16;
  static final int RECENT_PCS = Source.values().length;

  private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;
  private static final int XORS_PC = INDEX_BITS;
  private static final int MARKS_PREFETCH = 2 * INDEX_BITS;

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
    BIAS;

    int slot() {
      return ordinal();
    }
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
    int age = number(parts.group(1), 0);
    return new Feature(
        source,
        age == 0 ? source.slot() : RECENT_PCS + age - 1,
        number(parts.group(3), 0),
        (1 << number(parts.group(4), wholeWidth)) - 1,
        (parts.group(5).isEmpty() ? 0 : XORS_PC) + (parts.group(6).isEmpty() ? 0 : MARKS_PREFETCH),
        Integer.parseInt(parts.group(7)));
  }

  /**
   * A byte for each combination of the two flags, so that a feature picks its own with no branch.
   */
  static int salts(long pc, boolean prefetch) {
    int ofPc = ((int) pc & INDEX_MASK) << XORS_PC;
    int ofPrefetch = prefetch ? 2 | 2 << XORS_PC : 0;
    return ofPc | (ofPc ^ ofPrefetch) << MARKS_PREFETCH;
  }

  /** The index into its table of weights. */
  int index(long[] inputs, int salts) {
    return ((int) (inputs[slot] >>> firstBit) & mask) ^ (salts >>> saltShift & INDEX_MASK);
  }

  /**
   * The bits of an index that the authors budget in a sampler entry; they omit the prefetch mark.
   */
  int savedBits() {
    if ((saltShift & XORS_PC) != 0 || source == Source.PC || source == Source.ADDR) {
      return INDEX_BITS;
    }
    return source == Source.OFFSET ? Integer.bitCount(mask) : 1;
  }

  /** The weights that the authors budget for it. */
  int tableEntries() {
    if ((saltShift & MARKS_PREFETCH) != 0 && savedBits() < INDEX_BITS) {
      return source == Source.OFFSET ? 1 << INDEX_BITS : 4;
    }
    return 1 << savedBits();
  }

  private static int number(@Nullable String digits, int absent) {
    return digits == null ? absent : Integer.parseInt(digits);
  }
}
