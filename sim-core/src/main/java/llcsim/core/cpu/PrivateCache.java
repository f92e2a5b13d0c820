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
  private final LruTags tags;
  private final boolean[] dirty;
  private final PrefetchUnit prefetcher;

  /** When each line's data arrives; a hit on a line in flight waits for it. */
  private final Moment[] filled;

  private final Moment lookedUp = new Moment();
  private final Moment trigger = new Moment();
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
    tags = new LruTags(spec.geometry());
    dirty = new boolean[spec.geometry().lines()];
    filled = Moment.array(spec.geometry().lines());
  }

  /** Moves {@code time} from the access's arrival to its answer, and returns whether it hit. */
  boolean access(AccessType type, Origin origin, long pc, long address, Moment time) {
    time.add(latency);
    if (type == AccessType.WRITEBACK) {
      return serve(type, origin, pc, address, time);
    }
    trigger.set(time);
    boolean hit = serve(type, origin, pc, address, time);
    int prefetches = prefetcher.observe(0, type, pc, address, hit);
    for (int i = 0; i < prefetches; i++) {
      prefetch.set(trigger);
      prefetch.add(latency);
      serve(AccessType.PREFETCH, level, pc, prefetcher.requested(i), prefetch);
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
    int line = tags.find(address >>> blockBits);
    if (line == LruTags.MISS) {
      miss(type, origin, pc, address, time);
      return false;
    }
    hits++;
    // As in the CRC-2 simulator, a writeback does not refresh its line.
    if (type != AccessType.WRITEBACK) {
      tags.touch(line);
    }
    dirty[line] |= writes(type);
    time.waitFor(filled[line]);
    return true;
  }

  private void miss(AccessType type, Origin origin, long pc, long address, Moment time) {
    misses++;
    lookedUp.set(time);
    if (type != AccessType.WRITEBACK) {
      below.access(type, origin, pc, address, time);
      time.add(fillLatency);
    }
    int line = tags.victim(address >>> blockBits);
    if (dirty[line]) {
      below.access(AccessType.WRITEBACK, Origin.L2, 0, tags.tag(line) << blockBits, lookedUp);
    }
    tags.fill(line, address >>> blockBits);
    dirty[line] = writes(type);
    filled[line].set(time);
  }

  /** A store's data stays in the L1-D; the L2 only passes its RFO on. */
  private boolean writes(AccessType type) {
    return type == AccessType.WRITEBACK || (type == AccessType.RFO && level == Origin.L1D);
  }
}
