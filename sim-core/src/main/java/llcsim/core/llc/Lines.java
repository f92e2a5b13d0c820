package llcsim.core.llc;

import java.util.Arrays;
import llcsim.api.policy.CacheContents;
import llcsim.api.Geometry;
import java.util.Objects;

/**
 * The LLC's tags. Beside its block, each line has a 16-bit summary: its dirty bit, its core and a hash
 * of the block. A search compares sixteen summaries at once with no branch, and reads only a block whose
 * hash matches, so a miss seldom waits for the host's memory.
 */
final class Lines implements CacheContents {
  static final int NONE = -1;

  private static final long EMPTY = -1;

  private static final int HASH_BITS = 11;
  private static final int HASH_MASK = (1 << HASH_BITS) - 1;
  private static final int DIRTY = 1 << 15;
  private static final long ONES = 0x0001_0001_0001_0001L;

  /** A set is whole groups of so many ways, each four words of summaries. */
  private static final int GROUP = 16;

  private final int ways;
  private final int wordsPerSet;
  private final long[] blocks;

  /** Way w of a group is in its word w mod 4, at lane w div 4. An empty way's summary is 0. */
  private final long[] summaries;

  private final int[] validWays;
  private int fullSets;

  Lines(Geometry geometry) {
    ways = geometry.ways();
    wordsPerSet = (ways + GROUP - 1) / GROUP * 4;
    blocks = new long[geometry.lines()];
    summaries = new long[geometry.sets() * wordsPerSet];
    validWays = new int[geometry.sets()];
    Arrays.fill(blocks, EMPTY);
  }

  /** The way that holds a block, or {@link #NONE}. */
  int find(int set, long block) {
    long hashes = ONES * hashOf(block);
    int group = 0;
    do {
      int word = wordOf(set, group);
      long matches = equal(word, hashes) | equal(word + 1, hashes) << 1 | equal(word + 2, hashes) << 2 | equal(word + 3, hashes) << 3;
      for (; matches != 0; matches &= matches - 1) {
        int bit = Long.numberOfTrailingZeros(matches);
        int way = group + (bit >> 4 << 2) + (bit & 3);
        if (blocks[set * ways + way] == block) {
          return way;
        }
      }
      group += GROUP;
    } while (group < ways);
    return NONE;
  }

  /** The set's first empty way, or {@link #NONE}, if its ways have only ever been filled in order. */
  int firstEmptyWay(int set) {
    return fullSets == validWays.length || validWays[set] == ways ? NONE : validWays[set];
  }

  /** Returns what the fill did to the line that was there. */
  Outcome fill(int set, int way, long block, int core, boolean written) {
    int old = summary(set, way);
    summaries[wordOf(set, way)] ^= (long) (old ^ (hashOf(block) | core << HASH_BITS | (written ? DIRTY : 0))) << shiftOf(way);
    blocks[set * ways + way] = block;
    if (old == 0) {
      fullSets += ++validWays[set] == ways ? 1 : 0;
      return Outcome.FILL;
    }
    return old >= DIRTY ? Outcome.REPLACE_DIRTY : Outcome.REPLACE_CLEAN;
  }

  void markDirty(int set, int way) {
    summaries[wordOf(set, way)] |= (long) DIRTY << shiftOf(way);
  }

  int setsUsed() {
    return (int) Arrays.stream(validWays).filter(valid -> valid > 0).count();
  }

  long occupied() {
    return Arrays.stream(validWays).asLongStream().sum();
  }

  @Override
  public boolean isValid(int set, int way) {
    return block(set, way) != EMPTY;
  }

  @Override
  public long block(int set, int way) {
    return blocks[set * ways + Objects.checkIndex(way, ways)];
  }

  @Override
  public boolean isDirty(int set, int way) {
    return summary(set, Objects.checkIndex(way, ways)) >= DIRTY;
  }

  @Override
  public int core(int set, int way) {
    return (summary(set, Objects.checkIndex(way, ways)) & ~DIRTY) >> HASH_BITS;
  }

  /** 1 in each lane of a word that has this hash. */
  private long equal(int word, long hashes) {
    return ((ONES << HASH_BITS) - ((summaries[word] ^ hashes) & ONES * HASH_MASK)) >>> HASH_BITS & ONES;
  }

  private int summary(int set, int way) {
    return (int) (summaries[wordOf(set, way)] >>> shiftOf(way)) & 0xFFFF;
  }

  private int wordOf(int set, int way) {
    return set * wordsPerSet + (way >> 4 << 2) + (way & 3);
  }

  private static int shiftOf(int way) {
    return (way & 12) << 2;
  }

  /** Never 0. */
  private static int hashOf(long block) {
    return Math.max(1, (int) (block * 0x9E3779B97F4A7C15L >>> (Long.SIZE - HASH_BITS)));
  }
}
