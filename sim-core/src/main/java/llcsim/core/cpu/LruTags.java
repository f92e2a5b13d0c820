package llcsim.core.cpu;

import java.util.Arrays;
import llcsim.api.Geometry;
import llcsim.api.parts.Bits;
import llcsim.core.support.Cycles;

/** The tags of a private cache or TLB, replaced by LRU. Lines are numbered across all sets. */
final class LruTags {
  static final int MISS = -1;
  private static final long EMPTY = -1;
  private static final int MAX_HINT_BITS = 16;

  private final Geometry geometry;
  private final int ways;
  private final long[] tags;

  /**
   * The time of each line's last use, above its number, so that a set's minimum names its victim.
   */
  private final long[] lastUse;

  /** Where a tag with these low bits was last found, which saves most searches. */
  private final int[] hints;

  private final int lineMask;
  private long now;

  LruTags(Geometry geometry) {
    this.geometry = geometry;
    ways = geometry.ways();
    lineMask = Bits.maxValue(Bits.toHold(geometry.lines()));
    tags = new long[geometry.lines()];
    lastUse = new long[geometry.lines()];
    hints = new int[1 << Math.min(MAX_HINT_BITS, Bits.toHold(geometry.lines()) + 3)];
    Arrays.fill(tags, EMPTY);
    Arrays.setAll(lastUse, line -> line);
  }

  /** The line that holds a block or page, or {@link #MISS}. */
  int find(long tag) {
    int hinted = hints[hintOf(tag)];
    return tags[hinted] == tag ? hinted : search(tag);
  }

  /** The line that a new tag would replace. */
  int victim(long tag) {
    int first = geometry.setOf(tag) * ways;
    long oldest = lastUse[first];
    for (int line = first + 1; line < first + ways; line++) {
      oldest = Cycles.earlier(oldest, lastUse[line]);
    }
    return (int) oldest & lineMask;
  }

  long tag(int line) {
    return tags[line];
  }

  void touch(int line) {
    now += lineMask + 1L;
    lastUse[line] = now | line;
  }

  void fill(int line, long tag) {
    tags[line] = tag;
    hints[hintOf(tag)] = line;
    touch(line);
  }

  private int search(long tag) {
    int first = geometry.setOf(tag) * ways;
    for (int line = first; line < first + ways; line++) {
      if (tags[line] == tag) {
        hints[hintOf(tag)] = line;
        return line;
      }
    }
    return MISS;
  }

  private int hintOf(long tag) {
    return (int) tag & (hints.length - 1);
  }
}
