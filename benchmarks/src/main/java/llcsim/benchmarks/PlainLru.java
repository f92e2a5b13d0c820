package llcsim.benchmarks;

import java.util.Arrays;
import llcsim.api.Geometry;

/** What one would write by hand: one scan of a set finds the block, or else the oldest line. */
final class PlainLru {
  private final Geometry geometry;
  private final long[] blocks;
  private final long[] lastUse;
  private long now;

  PlainLru(Geometry geometry) {
    this.geometry = geometry;
    blocks = new long[geometry.lines()];
    lastUse = new long[geometry.lines()];
    Arrays.fill(blocks, -1);
  }

  int hits(long[] addresses) {
    int hits = 0;
    for (long address : addresses) {
      hits += access(geometry.blockOf(address)) ? 1 : 0;
    }
    return hits;
  }

  private boolean access(long block) {
    int first = geometry.line(geometry.setOf(block), 0);
    int oldest = first;
    for (int line = first; line < first + geometry.ways(); line++) {
      if (blocks[line] == block) {
        lastUse[line] = ++now;
        return true;
      }
      oldest = lastUse[line] < lastUse[oldest] ? line : oldest;
    }
    blocks[oldest] = block;
    lastUse[oldest] = ++now;
    return false;
  }
}
