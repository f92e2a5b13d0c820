package llcsim.core.llc;

import java.util.Arrays;
import java.util.Objects;
import llcsim.api.Geometry;
import llcsim.api.policy.CacheContents;

/** The LLC's tags. Lines are never invalidated, so a set's ways fill from the first. */
final class Lines implements CacheContents {
  static final int NONE = -1;
  private static final long EMPTY = -1;

  private final int ways;
  private final long[] blocks;
  private final boolean[] dirty;
  private final byte[] cores;
  private final int[] filledWays;

  Lines(Geometry geometry) {
    ways = geometry.ways();
    blocks = new long[geometry.lines()];
    dirty = new boolean[geometry.lines()];
    cores = new byte[geometry.lines()];
    filledWays = new int[geometry.sets()];
    Arrays.fill(blocks, EMPTY);
  }

  /** The way that holds a block, or {@link #NONE}. */
  int find(int set, long block) {
    int first = set * ways;
    for (int way = 0; way < ways; way++) {
      if (blocks[first + way] == block) {
        return way;
      }
    }
    return NONE;
  }

  /** Takes the set's first empty way, or returns {@link #NONE} if it is full. */
  int takeEmptyWay(int set) {
    return filledWays[set] < ways ? filledWays[set]++ : NONE;
  }

  void fill(int set, int way, long block, int core, boolean written) {
    int line = set * ways + way;
    blocks[line] = block;
    cores[line] = (byte) core;
    dirty[line] = written;
  }

  void markDirty(int set, int way) {
    dirty[set * ways + way] = true;
  }

  long occupied() {
    return Arrays.stream(filledWays).asLongStream().sum();
  }

  @Override
  public boolean isValid(int set, int way) {
    return block(set, way) != EMPTY;
  }

  @Override
  public long block(int set, int way) {
    return blocks[line(set, way)];
  }

  @Override
  public boolean isDirty(int set, int way) {
    return dirty[line(set, way)];
  }

  @Override
  public int core(int set, int way) {
    return cores[line(set, way)];
  }

  private int line(int set, int way) {
    return set * ways + Objects.checkIndex(way, ways);
  }
}
