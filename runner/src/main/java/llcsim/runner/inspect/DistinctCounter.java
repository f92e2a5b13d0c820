package llcsim.runner.inspect;

import java.util.Arrays;

/**
 * Counts distinct numbers in at most 12 MB. It is exact up to half a million. Beyond that it keeps
 * only those whose hash starts with enough zeros, and scales up, which errs by about 0.2%.
 */
final class DistinctCounter {
  private static final int MAX_SLOTS = 1 << 20;

  /** Open addressing. Zero is an empty slot. */
  private long[] hashes = new long[1 << 10];

  private int kept;
  private int leadingZeros;
  private long lastHash;

  void add(long number) {
    long hash = hashOf(number);
    if (hash != lastHash) {
      lastHash = hash;
      keep(hash);
      if (kept > hashes.length / 2) {
        makeRoom();
      }
    }
  }

  long count() {
    return (long) kept << leadingZeros;
  }

  boolean isExact() {
    return leadingZeros == 0;
  }

  private void keep(long hash) {
    if (hash == 0 || Long.numberOfLeadingZeros(hash) < leadingZeros) {
      return;
    }
    int slot = (int) hash & (hashes.length - 1);
    while (hashes[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & (hashes.length - 1);
    }
    kept += hashes[slot] == 0 ? 1 : 0;
    hashes[slot] = hash;
  }

  private void makeRoom() {
    long[] old = Arrays.stream(hashes).filter(hash -> hash != 0).toArray();
    if (hashes.length < MAX_SLOTS) {
      hashes = new long[2 * hashes.length];
    } else {
      Arrays.fill(hashes, 0);
      leadingZeros++;
    }
    kept = 0;
    Arrays.stream(old).forEach(this::keep);
  }

  /** One to one. Only -1, which is no block or page number, becomes 0. */
  private static long hashOf(long number) {
    long hash = (number + 1) * 0x9E3779B97F4A7C15L;
    hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
    return hash ^ hash >>> 32;
  }
}
