package llcsim.core.llc;

import java.util.Arrays;
import java.util.Objects;
import llcsim.api.Geometry;
import llcsim.api.policy.CacheContents;

/** The LLC's tags. */
final class Lines implements CacheContents {
  static final int NONE = -1;
  private static final long EMPTY = -1;

  private final int ways;
  private final long[] blocks;
  private final boolean[] dirty;
  private final byte[] cores;
  private final int[] validWays;

  Lines(Geometry geometry) {
    ways = geometry.ways();
    blocks = new long[geometry.lines()];
    dirty = new boolean[geometry.lines()];
    cores = new byte[geometry.lines()];
    validWays = new int[geometry.sets()];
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

  /** The set's first empty way, or {@link #NONE} if it is full. */
  int firstEmptyWay(int set) {
    return validWays[set] < ways ? find(set, EMPTY) : NONE;
  }

  void fill(int set, int way, long block, int core, boolean written) {
    int line = set * ways + way;
    validWays[set] += blocks[line] == EMPTY ? 1 : 0;
    blocks[line] = block;
    cores[line] = (byte) core;
    dirty[line] = written;
  }

  void markDirty(int set, int way) {
    dirty[set * ways + way] = true;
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
