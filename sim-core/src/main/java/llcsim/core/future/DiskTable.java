package llcsim.core.future;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** A hash table in a temporary file, from numbers that are not negative to others. */
public final class DiskTable implements Closeable {
  public static final long ABSENT = -1;

  private static final int INITIAL_LENGTH = 1 << 12;

  private final Path folder;

  /** Open addressing: a key plus one, then its value. */
  private MappedLongs table;

  private long keys;

  public DiskTable(Path folder) throws IOException {
    this.folder = folder;
    table = new MappedLongs(folder, INITIAL_LENGTH);
  }

  /** The key's value, or {@link #ABSENT}. */
  public long get(long key) {
    long index = indexOf(table, key + 1);
    return table.get(index) != 0 ? table.get(index + 1) : ABSENT;
  }

  /** Sets the key's value, and returns the one before it or {@link #ABSENT}. */
  public long put(long key, long value) throws IOException {
    long index = indexOf(table, key + 1);
    boolean known = table.get(index) != 0;
    long previous = known ? table.get(index + 1) : ABSENT;
    table.set(index, key + 1);
    table.set(index + 1, value);
    if (!known && ++keys > table.length() / 3) {
      grow();
    }
    return previous;
  }

  @Override
  public void close() throws IOException {
    table.discard();
  }

  private void grow() throws IOException {
    MappedLongs larger = new MappedLongs(folder, table.length() * 2);
    for (long i = 0; i < table.length(); i += 2) {
      if (table.get(i) != 0) {
        long index = indexOf(larger, table.get(i));
        larger.set(index, table.get(i));
        larger.set(index + 1, table.get(i + 1));
      }
    }
    table.discard();
    table = larger;
  }

  private static long indexOf(MappedLongs table, long key) {
    long mask = table.length() - 2;
    // Neighbouring keys share a disk page, and the top bits keep their order when it grows.
    long group = ((key >>> 3) * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask);
    long index = (group ^ (key & 7) << 1) & mask;
    while (table.get(index) != 0 && table.get(index) != key) {
      index = (index + 2) & mask;
    }
    return index;
  }
}
