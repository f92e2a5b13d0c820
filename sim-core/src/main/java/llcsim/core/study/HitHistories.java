package llcsim.core.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import llcsim.core.future.DiskTable;

/**
 * The hit counts of the latest residencies of each block or region. They are on disk, so the heap
 * does not grow with the footprint.
 */
final class HitHistories implements Closeable {
  static final int NO_PREDICTION = -1;

  /** A history packs its counts, newest lowest, below the bits that say how many there are. */
  private static final int COUNT_BITS = 15;

  private static final int LENGTH_SHIFT = Studies.MAX_HISTORY * COUNT_BITS;

  /** A residency's hits stop counting here. */
  static final int MAX_HITS = (1 << COUNT_BITS) - 1;

  private final DiskTable histories;
  private final int length;

  HitHistories(int length, Path scratch) throws IOException {
    this.length = length;
    histories = new DiskTable(scratch);
  }

  /** The mean of the key's counts, rounded half up. */
  int predict(long key) {
    long history = histories.get(key);
    if (history == DiskTable.ABSENT) {
      return NO_PREDICTION;
    }
    int known = (int) (history >>> LENGTH_SHIFT);
    int sum = 0;
    for (int i = 0; i < known; i++) {
      sum += (int) (history >>> (i * COUNT_BITS)) & MAX_HITS;
    }
    return (2 * sum + known) / (2 * known);
  }

  void add(long key, int hits) throws IOException {
    long history = Math.max(0, histories.get(key));
    long known = Math.min(length, (history >>> LENGTH_SHIFT) + 1);
    long counts = (history << COUNT_BITS | hits) & ((1L << LENGTH_SHIFT) - 1);
    histories.put(key, known << LENGTH_SHIFT | counts);
  }

  @Override
  public void close() throws IOException {
    histories.close();
  }
}
