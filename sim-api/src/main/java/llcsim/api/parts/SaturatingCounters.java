package llcsim.api.parts;

import java.util.Arrays;

/** A table of counters that stop at the ends of their range. */
public final class SaturatingCounters {
  private final short[] values;
  private final int min;
  private final int max;

  /** Counters from {@code min} to {@code max}, which must fit 16 signed bits. */
  public SaturatingCounters(int size, int min, int max, int initial) {
    if (min < Short.MIN_VALUE || max > Short.MAX_VALUE || initial < min || initial > max) {
      throw new IllegalArgumentException(
          "no 16-bit counter runs from " + min + " to " + max + " and starts at " + initial);
    }
    this.values = new short[size];
    this.min = min;
    this.max = max;
    Arrays.fill(values, (short) initial);
  }

  /** Counters from 0 to 2^bits - 1. */
  public static SaturatingCounters ofBits(int size, int bits, int initial) {
    return new SaturatingCounters(size, 0, Bits.maxValue(bits), initial);
  }

  /** The number of counters. */
  public int size() {
    return values.length;
  }

  /** The top of the range. */
  public int max() {
    return max;
  }

  /** A counter's value. */
  public int get(int index) {
    return values[index];
  }

  /** Sets a counter, to the nearest end of the range if the value lies outside it. */
  public void set(int index, int value) {
    values[index] = (short) Math.max(min, Math.min(max, value));
  }

  /** Adds one, unless the counter is at the top. */
  public void increment(int index) {
    set(index, values[index] + 1);
  }

  /** Subtracts one, unless the counter is at the bottom. */
  public void decrement(int index) {
    set(index, values[index] - 1);
  }
}
