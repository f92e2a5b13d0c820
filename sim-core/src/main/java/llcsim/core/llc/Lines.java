package llcsim.core.llc;

import java.util.Arrays;
import java.util.Objects;
import llcsim.api.Geometry;
import llcsim.api.policy.CacheContents;
import llcsim.core.support.Divisor;

/**
 * The LLC's tags. A line is 32 bits, so that the host's own caches can hold them all, and a search
 * compares sixteen with no branch. The few traces with longer tags have the rest of each in another
 * array.
 */
final class Lines implements CacheContents {
  static final int NONE = -1;

  // A line: its dirty bit, its valid bit, and the low bits of its tag.
  private static final int TAG_BITS = 30;
  private static final int VALID = 1 << TAG_BITS;
  private static final int DIRTY = Integer.MIN_VALUE;

  private static final long BOTH_HALVES = 1L << Integer.SIZE | 1;
  private static final long DIRTY_BITS = BOTH_HALVES << (Integer.SIZE - 1);

  /** A set is whole groups of so many ways. */
  private static final int GROUP = 16;

  private static final int GROUP_WORDS = GROUP / 2;

  private final int sets;
  private final int ways;
  private final int wordsPerSet;
  private final Divisor bySets;

  /** A group's first eight ways are in the low halves of its words, and the others in the high. */
  private final long[] words;

  private final int[] highTags;
  private final byte[] cores;
  private final int[] validWays;
  private int fullSets;
  private boolean hasHighTags;

  Lines(Geometry geometry) {
    sets = geometry.sets();
    ways = geometry.ways();
    wordsPerSet = (ways + GROUP - 1) / GROUP * GROUP_WORDS;
    bySets = new Divisor(sets);
    words = new long[sets * wordsPerSet];
    highTags = new int[geometry.lines()];
    cores = new byte[geometry.lines()];
    validWays = new int[sets];
  }

  /** The way that holds a block, or {@link #NONE}. */
  int find(int set, long block) {
    long tag = bySets.quotient(block);
    long wanted = BOTH_HALVES * lineOf(tag);
    int group = 0;
    do {
      for (int matches = matching(wordOf(set, group), wanted);
          matches != 0;
          matches &= matches - 1) {
        int way = group + Integer.numberOfTrailingZeros(matches);
        if (highTag(set, way) == tag >>> TAG_BITS) {
          return way;
        }
      }
      group += GROUP;
    } while (group < ways);
    return NONE;
  }

  /**
   * The set's first empty way, or {@link #NONE}, if its ways have only ever been filled in order.
   */
  int firstEmptyWay(int set) {
    return fullSets == sets || validWays[set] == ways ? NONE : validWays[set];
  }

  /** Returns what the fill did to the line that was there. */
  Outcome fill(int set, int way, long block, int core, boolean written) {
    long tag = bySets.quotient(block);
    int old = line(set, way);
    words[wordOf(set, way)] ^=
        Integer.toUnsignedLong(old ^ (lineOf(tag) | (written ? DIRTY : 0))) << shiftOf(way);
    cores[set * ways + way] = (byte) core;
    if (hasHighTags || tag >= VALID) {
      hasHighTags = true;
      highTags[set * ways + way] = (int) (tag >>> TAG_BITS);
    }
    if (old == 0) {
      fullSets += ++validWays[set] == ways ? 1 : 0;
      return Outcome.FILL;
    }
    return (old & DIRTY) != 0 ? Outcome.REPLACE_DIRTY : Outcome.REPLACE_CLEAN;
  }

  void markDirty(int set, int way) {
    words[wordOf(set, way)] |= Integer.toUnsignedLong(DIRTY) << shiftOf(way);
  }

  int setsUsed() {
    return (int) Arrays.stream(validWays).filter(valid -> valid > 0).count();
  }

  long occupied() {
    return Arrays.stream(validWays).asLongStream().sum();
  }

  @Override
  public boolean isValid(int set, int way) {
    return line(set, Objects.checkIndex(way, ways)) != 0;
  }

  @Override
  public long block(int set, int way) {
    int line = line(set, Objects.checkIndex(way, ways));
    return line == 0 ? -1 : (highTag(set, way) << TAG_BITS | (line & (VALID - 1))) * sets + set;
  }

  @Override
  public boolean isDirty(int set, int way) {
    return (line(set, Objects.checkIndex(way, ways)) & DIRTY) != 0;
  }

  @Override
  public int core(int set, int way) {
    return cores[set * ways + Objects.checkIndex(way, ways)];
  }

  /** A bit for each way of a group that equals the wanted line, dirty or not. */
  private int matching(int firstWord, long wanted) {
    long equal = 0;
    for (int word = 0; word < GROUP_WORDS; word++) {
      // Only a difference of zero leaves the top bit of its half standing.
      equal =
          equal >>> 1
              | ((DIRTY_BITS - ((words[firstWord + word] ^ wanted) & ~DIRTY_BITS)) & DIRTY_BITS);
    }
    return ((int) equal >>> (Integer.SIZE - GROUP_WORDS)) | (int) (equal >>> (Long.SIZE - GROUP));
  }

  private long highTag(int set, int way) {
    return hasHighTags ? Integer.toUnsignedLong(highTags[set * ways + way]) : 0;
  }

  private int line(int set, int way) {
    return (int) (words[wordOf(set, way)] >>> shiftOf(way));
  }

  private int wordOf(int set, int way) {
    return set * wordsPerSet + (way >> 4 << 3) + (way & 7);
  }

  private static int shiftOf(int way) {
    return (way & GROUP_WORDS) << 2;
  }

  private static int lineOf(long tag) {
    return VALID | ((int) tag & (VALID - 1));
  }
}
