package llcsim.api;

/**
 * The shape of a cache. Sets and ways need not be powers of two.
 *
 * @param blockSize bytes in a line, a power of two
 */
public record Geometry(int sets, int ways, int blockSize) {
  /** Checks that such a cache can exist. */
  public Geometry {
    if (sets < 1
        || ways < 1
        || Integer.bitCount(blockSize) != 1
        || blockSize < 2
        || (long) sets * ways > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "no cache has " + sets + " sets of " + ways + " lines of " + blockSize + " bytes");
    }
  }

  /** The number of lines: the length of an array of per-line state. */
  public int lines() {
    return sets * ways;
  }

  /** The index of a line in an array of per-line state. */
  public int line(int set, int way) {
    return set * ways + way;
  }

  /** The capacity in bytes. */
  public long bytes() {
    return (long) lines() * blockSize;
  }

  /** The number of the block that holds a byte address. */
  public long blockOf(long address) {
    return address >>> Integer.numberOfTrailingZeros(blockSize);
  }

  /** The set of a block: its number modulo the number of sets. */
  public int setOf(long block) {
    return (int) ((sets & (sets - 1)) == 0 ? block & (sets - 1) : block % sets);
  }
}
