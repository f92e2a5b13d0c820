package llcsim.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import llcsim.api.AccessType;
import llcsim.api.Geometry;
import llcsim.core.llc.Llc;
import llcsim.core.llc.Outcome;

/** A list of LLC accesses, to run whole with {@link TestCache#run}. */
public final class Script {
  /** One access, with its byte address. */
  public record Entry(int core, AccessType type, long pc, long address) {
    /** The number of its 64-byte block. */
    public long block() {
      return address >>> Integer.numberOfTrailingZeros(TestCache.BLOCK_SIZE);
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  /** An empty script. */
  public Script() {}

  /**
   * Seeded accesses of every type and core that keep the sets full: a hot region, a loop larger
   * than the cache, and scattered blocks, with PCs and addresses from all 64 bits.
   */
  public static Script random(long seed, Geometry geometry, int cores, int accesses) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] pcs = random.longs(24).toArray();
    long[] regions = {0, random.nextLong(), random.nextLong()};
    long lines = geometry.lines();
    Script script = new Script();
    for (int i = 0; i < accesses; i++) {
      int pattern = random.nextInt(regions.length);
      long block =
          switch (pattern) {
            case 0 -> random.nextLong(lines / 2 + 1);
            case 1 -> i / regions.length % (2 * lines);
            default -> random.nextLong(64 * lines);
          };
      AccessType type =
          random.nextBoolean() ? AccessType.LOAD : AccessType.values()[random.nextInt(4)];
      long address =
          (regions[pattern] + block) * geometry.blockSize() + random.nextInt(geometry.blockSize());
      script.add(random.nextInt(cores), type, pcs[8 * pattern + random.nextInt(8)], address);
    }
    return script;
  }

  /** Appends an access. A writeback's PC is ignored. */
  public Script add(int core, AccessType type, long pc, long address) {
    entries.add(new Entry(core, type, type == AccessType.WRITEBACK ? 0 : pc, address));
    return this;
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  int size() {
    return entries.size();
  }

  Outcome play(int index, Llc llc) {
    Entry entry = entries.get(index);
    return llc.access(entry.core(), entry.type(), entry.pc(), entry.address());
  }
}
