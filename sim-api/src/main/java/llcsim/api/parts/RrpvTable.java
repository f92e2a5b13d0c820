package llcsim.api.parts;

import java.util.Objects;
import llcsim.api.Geometry;

/** A re-reference prediction value (RRPV) for each line. All start at the maximum: distant. */
public final class RrpvTable {
  /** What a search returns if no line has the value. */
  public static final int NONE = -1;

  /** A set is whole groups of so many ways, each two words with a byte for a way. */
  private static final int GROUP = 2 * Long.BYTES;

  private final long[] words;

  /** For each word of a set, 1 in the bytes that stand for a way. The others always hold 0. */
  private final long[] present;

  private final int ways;
  private final int max;

  /** RRPVs of 1 to 7 bits. */
  public RrpvTable(Geometry geometry, int bits) {
    if (bits < 1 || bits > 7) {
      throw new IllegalArgumentException("an RRPV has 1 to 7 bits, not " + bits);
    }
    ways = geometry.ways();
    max = Bits.maxValue(bits);
    present = new long[(ways + GROUP - 1) / GROUP * 2];
    for (int way = 0; way < ways; way++) {
      present[way / Long.BYTES] |= 1L << (Byte.SIZE * (way % Long.BYTES));
    }
    words = new long[Math.multiplyExact(geometry.sets(), present.length)];
    for (int word = 0; word < words.length; word++) {
      words[word] = max * present[word % present.length];
    }
  }

  /** The RRPV of a line that is expected last. */
  public int max() {
    return max;
  }

  /** A line's RRPV. */
  public int get(int set, int way) {
    return (int) (words[wordOf(set, way)] >>> shiftOf(way)) & 0xFF;
  }

  /** Sets a line's RRPV, from 0 to {@link #max()}. */
  public void set(int set, int way, int rrpv) {
    int word = wordOf(set, Objects.checkIndex(way, ways));
    words[word] =
        (words[word] & ~(0xFFL << shiftOf(way)))
            | (long) Objects.checkIndex(rrpv, max + 1) << shiftOf(way);
  }

  /** RRIP's victim: ages the set until a line is at the maximum, and returns the first such way. */
  public int victim(int set) {
    int ageing = max - highest(set);
    int word = 0;
    do {
      words[set * present.length + word] += ageing * present[word];
      words[set * present.length + word + 1] += ageing * present[word + 1];
      word += 2;
    } while (word != present.length);
    return first(set, max);
  }

  /** The highest RRPV in a set. */
  public int highest(int set) {
    int start = set * present.length;
    long highest = ByteLanes.max(words[start], words[start + 1]);
    for (int word = 2; word < present.length; word++) {
      highest = ByteLanes.max(highest, words[start + word]);
    }
    return ByteLanes.highest(highest);
  }

  /** The first way with this RRPV, or {@link #NONE}. */
  public int first(int set, int rrpv) {
    int group = 0;
    int found = matching(set, group, rrpv);
    while (group + GROUP < ways && found == 0) {
      group += GROUP;
      found = matching(set, group, rrpv);
    }
    return found == 0 ? NONE : group + Integer.numberOfTrailingZeros(found);
  }

  /** The last way with this RRPV, or {@link #NONE}. */
  public int last(int set, int rrpv) {
    int group = (ways - 1) & -GROUP;
    int found = matching(set, group, rrpv);
    while (group > 0 && found == 0) {
      group -= GROUP;
      found = matching(set, group, rrpv);
    }
    return found == 0 ? NONE : group + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(found);
  }

  /** A bit for each of 16 ways that has this RRPV, from a way that is a multiple of 16. */
  public int matching(int set, int fromWay, int rrpv) {
    int word = wordOf(set, fromWay);
    int found =
        ByteLanes.matching(words[word], rrpv)
            | ByteLanes.matching(words[word + 1], rrpv) << Long.BYTES;
    return found & ((1 << Math.min(GROUP, ways - fromWay)) - 1);
  }

  /** Adds one to each RRPV of a set that is below a limit, which is at most {@link #max()}. */
  public void ageBelow(int set, int limit) {
    long limits = ByteLanes.ONES * Objects.checkIndex(limit, max + 1);
    int word = 0;
    do {
      int at = set * present.length + word;
      words[at] += ByteLanes.below(words[at], limits) & present[word];
      words[at + 1] += ByteLanes.below(words[at + 1], limits) & present[word + 1];
      word += 2;
    } while (word != present.length);
  }

  private int wordOf(int set, int way) {
    return set * present.length + (way >> 3);
  }

  private static int shiftOf(int way) {
    return Byte.SIZE * (way & 7);
  }
}
