package llcsim.core.cpu;

import llcsim.api.AccessType;
import llcsim.core.machine.CacheSpec;
import llcsim.core.prefetch.PrefetchUnit;
import llcsim.core.stream.Origin;

/** An L1 or the L2: LRU, write-back, write-allocate, with its prefetcher. */
final class PrivateCache {
  /** The next level towards memory. */
  interface Below {
    /** Moves {@code time} from the access's arrival to its answer. */
    void access(AccessType type, Origin origin, long pc, long address, Moment time);
  }

  private final Origin level;
  private final Below below;
  private final int latency;
  private final int fillLatency;
  private final int blockBits;
  private final LruTags<Line> tags;
  private final PrefetchUnit prefetcher;
  private final Moment lookedUp = new Moment();
  private final Moment prefetch = new Moment();
  private long hits;
  private long misses;

  PrivateCache(
      Origin level, CacheSpec spec, int fillLatency, PrefetchUnit prefetcher, Below below) {
    this.level = level;
    this.below = below;
    this.fillLatency = fillLatency;
    this.prefetcher = prefetcher;
    latency = spec.latency();
    blockBits = Integer.numberOfTrailingZeros(spec.geometry().blockSize());
    tags = new LruTags<>(spec.geometry(), Line::new, Line[]::new);
  }

  /** Moves {@code time} from the access's arrival to its answer, and returns whether it hit. */
  boolean access(AccessType type, Origin origin, long pc, long address, Moment time) {
    time.add(latency);
    long cycle = time.cycle();
    long cause = time.cause();
    boolean hit = serve(type, origin, pc, address, time);
    int prefetches = prefetcher.observe(0, type, pc, address, hit);
    for (int i = 0; i != prefetches; i++) {
      prefetch(pc, prefetcher.requested(i), cycle, cause);
    }
    return hit;
  }

  long hits() {
    return hits;
  }

  long misses() {
    return misses;
  }

  private boolean serve(AccessType type, Origin origin, long pc, long address, Moment time) {
    Line line = tags.find(address >>> blockBits);
    if (line == null) {
      miss(type, origin, pc, address, time);
      return false;
    }
    hits++;
    // As in the CRC-2 simulator, a writeback does not refresh its line.
    if (type != AccessType.WRITEBACK) {
      tags.touch(line);
    }
    line.dirty |= writes(type);
    time.waitFor(line.filledCycle, line.filledCause);
    return true;
  }

  /** The cycle and cause are those of the trigger's look-up. */
  private void prefetch(long pc, long address, long cycle, long cause) {
    Line line = tags.find(address >>> blockBits);
    if (line == null) {
      prefetch.set(cycle, cause);
      prefetch.add(latency);
      miss(AccessType.PREFETCH, level, pc, address, prefetch);
    } else {
      hits++;
      tags.touch(line);
    }
  }

  private void miss(AccessType type, Origin origin, long pc, long address, Moment time) {
    misses++;
    lookedUp.set(time);
    if (type != AccessType.WRITEBACK) {
      below.access(type, origin, pc, address, time);
      time.add(fillLatency);
    }
    Line line = tags.victim(address >>> blockBits);
    if (line.dirty) {
      below.access(AccessType.WRITEBACK, Origin.L2, 0, line.tag << blockBits, lookedUp);
    }
    tags.fill(line, address >>> blockBits);
    line.dirty = writes(type);
    line.filledCycle = time.cycle();
    line.filledCause = time.cause();
  }

  /** A store's data stays in the L1-D; the L2 only passes its RFO on. */
  private boolean writes(AccessType type) {
    return type == AccessType.WRITEBACK || (type == AccessType.RFO && level == Origin.L1D);
  }

  private static final class Line extends LruTags.Line<Line> {
    boolean dirty;

    // When its data arrives; a hit on a line in flight waits for it.
    long filledCycle;
    long filledCause;
  }
}
