package llcsim.api.parts;

import java.util.Objects;

/** Arithmetic for counter widths and storage budgets. */
public final class Bits {
  private Bits() {}

  /** The largest unsigned number of this many bits, at most 31. */
  public static int maxValue(int bits) {
    return (int) ((1L << Objects.checkIndex(bits, Integer.SIZE)) - 1);
  }

  /** The bits needed to tell this many values apart: the base-2 logarithm, rounded up. */
  public static int toHold(long values) {
    return values <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(values - 1);
  }
}
