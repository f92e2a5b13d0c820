package llcsim.core.cpu;

import java.util.Arrays;
import llcsim.api.Geometry;

/** The tags of a private cache or TLB, replaced by LRU. Lines are numbered across all sets. */
final class LruTags {
  static final int MISS = -1;
  private static final long EMPTY = -1;

  private final Geometry geometry;
  private final int ways;
  private final long[] tags;
  private final long[] lastUse;
  private long now;

  LruTags(Geometry geometry) {
    this.geometry = geometry;
    ways = geometry.ways();
    tags = new long[geometry.lines()];
    lastUse = new long[geometry.lines()];
    Arrays.fill(tags, EMPTY);
  }

  /** The line that holds a block or page, or {@link #MISS}. */
  int find(long tag) {
    int first = geometry.setOf(tag) * ways;
    for (int line = first; line < first + ways; line++) {
      if (tags[line] == tag) {
        return line;
      }
    }
    return MISS;
  }

  /** The line that a new tag would replace. */
  int victim(long tag) {
    int first = geometry.setOf(tag) * ways;
    int oldest = first;
    for (int line = first + 1; line < first + ways; line++) {
      if (lastUse[line] < lastUse[oldest]) {
        oldest = line;
      }
    }
    return oldest;
  }

  long tag(int line) {
    return tags[line];
  }

  void touch(int line) {
    lastUse[line] = ++now;
  }

  void fill(int line, long tag) {
    tags[line] = tag;
    touch(line);
  }
}
