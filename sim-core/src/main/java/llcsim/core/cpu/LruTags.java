package llcsim.core.cpu;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import llcsim.api.Geometry;
import llcsim.api.parts.Bits;
import llcsim.core.support.Cycles;
import org.jspecify.annotations.Nullable;

/** The lines of a private cache or TLB, replaced by LRU. A hash table saves searching a set. */
final class LruTags<L extends LruTags.Line<L>> {
  private static final long EMPTY = -1;
  private static final int MIN_BUCKET_BITS = 12;

  /** What every line has. Its owner adds the rest. */
  static class Line<L extends Line<L>> {
    long tag = EMPTY;
    long lastUse;
    @Nullable L nextInBucket;
  }

  private final Geometry geometry;
  private final int wayBits;
  private final L[] lines;
  private final @Nullable L[] buckets;
  private long now;

  LruTags(Geometry geometry, Supplier<L> line, IntFunction<L[]> array) {
    this.geometry = geometry;
    wayBits = Bits.toHold(geometry.ways());
    lines = Stream.generate(line).limit(geometry.lines()).toArray(array);
    buckets = array.apply(1 << Math.max(MIN_BUCKET_BITS, Bits.toHold(geometry.lines()) + 1));
  }

  /** The line that holds a block or page, if any. */
  @Nullable L find(long tag) {
    L line = buckets[bucketOf(tag)];
    while (line != null && line.tag != tag) {
      line = line.nextInBucket;
    }
    return line;
  }

  /** The line that a new tag would replace. */
  L victim(long tag) {
    int first = geometry.setOf(tag) * geometry.ways();
    long oldest = Long.MAX_VALUE;
    for (int way = 0; way != geometry.ways(); way++) {
      oldest = Cycles.earlier(oldest, lines[first + way].lastUse << wayBits | way);
    }
    return lines[first + ((int) oldest & ((1 << wayBits) - 1))];
  }

  void touch(L line) {
    line.lastUse = ++now;
  }

  void fill(L line, long tag) {
    if (line.tag != EMPTY) {
      unlink(line);
    }
    line.tag = tag;
    line.nextInBucket = buckets[bucketOf(tag)];
    buckets[bucketOf(tag)] = line;
    touch(line);
  }

  private void unlink(L line) {
    L before = requireNonNull(buckets[bucketOf(line.tag)]);
    if (before.tag == line.tag) {
      buckets[bucketOf(line.tag)] = line.nextInBucket;
      return;
    }
    while (requireNonNull(before.nextInBucket).tag != line.tag) {
      before = before.nextInBucket;
    }
    before.nextInBucket = line.nextInBucket;
  }

  private int bucketOf(long tag) {
    return (int) tag & (buckets.length - 1);
  }
}
