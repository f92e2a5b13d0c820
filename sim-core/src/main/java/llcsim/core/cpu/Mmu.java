package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.api.Geometry;
import llcsim.core.machine.CoreSpec;

/** The instruction and data TLBs, the second level that they share, and the page table. */
final class Mmu {
  private final Tlb instructions;
  private final Tlb data;
  private final Tlb shared;
  private final PageTable pageTable;
  private final LlcPort port;
  private final CoreSpec.Tlbs spec;
  private final int offsetBits;

  @Inject
  Mmu(CoreSpec core, PageTable pageTable, LlcPort port) {
    this.pageTable = pageTable;
    this.port = port;
    spec = core.tlbs();
    offsetBits = core.pages().offsetBits();
    instructions = new Tlb(new Geometry(spec.l1Sets(), spec.l1Ways(), core.pages().size()));
    data = new Tlb(new Geometry(spec.l1Sets(), spec.l1Ways(), core.pages().size()));
    shared = new Tlb(new Geometry(spec.l2Sets(), spec.l2Ways(), core.pages().size()));
  }

  /** Returns the physical address, and adds any miss to {@code time}. */
  long translateInstruction(long address, Moment time) {
    return translate(instructions, address, time);
  }

  /** Returns the physical address, and adds any miss to {@code time}. */
  long translateData(long address, Moment time) {
    return translate(data, address, time);
  }

  private long translate(Tlb first, long address, Moment time) {
    long page = address >>> offsetBits;
    long frame = first.lookUp(page);
    if (frame == LruTags.MISS) {
      time.add(spec.l2Latency());
      frame = secondLevel(page);
      first.insert(page, frame);
    }
    return frame << offsetBits | (address & ((1L << offsetBits) - 1));
  }

  private long secondLevel(long page) {
    long frame = shared.lookUp(page);
    if (frame == LruTags.MISS) {
      port.freeze(spec.walkLatency());
      frame = pageTable.frameOf(page);
      shared.insert(page, frame);
    }
    return frame;
  }

  private static final class Tlb {
    private final LruTags pages;
    private final long[] frames;

    Tlb(Geometry geometry) {
      pages = new LruTags(geometry);
      frames = new long[geometry.lines()];
    }

    long lookUp(long page) {
      int line = pages.find(page);
      if (line == LruTags.MISS) {
        return LruTags.MISS;
      }
      pages.touch(line);
      return frames[line];
    }

    void insert(long page, long frame) {
      int line = pages.victim(page);
      pages.fill(line, page);
      frames[line] = frame;
    }
  }
}
