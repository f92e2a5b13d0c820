package llcsim.api.parts;

import java.util.Arrays;
import java.util.Objects;
import llcsim.api.Geometry;

/** A re-reference prediction value (RRPV) for each line. All start at the maximum: distant. */
public final class RrpvTable {
  private final byte[] values;
  private final int ways;
  private final int max;

  /** RRPVs of 1 to 7 bits. */
  public RrpvTable(Geometry geometry, int bits) {
    if (bits < 1 || bits > 7) {
      throw new IllegalArgumentException("an RRPV has 1 to 7 bits, not " + bits);
    }
    values = new byte[geometry.lines()];
    ways = geometry.ways();
    max = Bits.maxValue(bits);
    Arrays.fill(values, (byte) max);
  }

  /** The RRPV of a line that is expected last. */
  public int max() {
    return max;
  }

  /** A line's RRPV. */
  public int get(int set, int way) {
    return values[set * ways + way];
  }

  /** Sets a line's RRPV, from 0 to {@link #max()}. */
  public void set(int set, int way, int rrpv) {
    values[set * ways + way] = (byte) Objects.checkIndex(rrpv, max + 1);
  }

  /** RRIP's victim: ages the set until a line is at the maximum, and returns the first such way. */
  public int victim(int set) {
    int first = set * ways;
    int oldest = 0;
    for (int way = 1; way < ways; way++) {
      if (values[first + way] > values[first + oldest]) {
        oldest = way;
      }
    }
    int ageing = max - values[first + oldest];
    for (int way = 0; ageing > 0 && way < ways; way++) {
      values[first + way] = (byte) (values[first + way] + ageing);
    }
    return oldest;
  }
}
