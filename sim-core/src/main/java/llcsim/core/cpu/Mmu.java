package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.api.Geometry;
import llcsim.core.machine.CoreSpec;

/** The instruction and data TLBs, the second level that they share, and the page table. */
final class Mmu {
  private final LruTags<Entry> instructions;
  private final LruTags<Entry> data;
  private final LruTags<Entry> shared;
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
    instructions = tlb(spec.l1Sets(), spec.l1Ways(), core);
    data = tlb(spec.l1Sets(), spec.l1Ways(), core);
    shared = tlb(spec.l2Sets(), spec.l2Ways(), core);
  }

  /** Returns the physical address, and adds any miss to {@code time}. */
  long translateInstruction(long address, Moment time) {
    return translate(instructions, address, time);
  }

  /** Returns the physical address, and adds any miss to {@code time}. */
  long translateData(long address, Moment time) {
    return translate(data, address, time);
  }

  private long translate(LruTags<Entry> first, long address, Moment time) {
    long page = address >>> offsetBits;
    Entry entry = first.find(page);
    if (entry == null) {
      time.add(spec.l2Latency());
      entry = insert(first, page, secondLevel(page));
    }
    first.touch(entry);
    return address + entry.displacement;
  }

  private long secondLevel(long page) {
    Entry entry = shared.find(page);
    if (entry == null) {
      port.freeze(spec.walkLatency());
      entry = insert(shared, page, (pageTable.frameOf(page) - page) << offsetBits);
    }
    shared.touch(entry);
    return entry.displacement;
  }

  private static Entry insert(LruTags<Entry> tlb, long page, long displacement) {
    Entry entry = tlb.victim(page);
    tlb.fill(entry, page);
    entry.displacement = displacement;
    return entry;
  }

  private static LruTags<Entry> tlb(int sets, int ways, CoreSpec core) {
    return new LruTags<>(new Geometry(sets, ways, core.pages().size()), Entry::new, Entry[]::new);
  }

  private static final class Entry extends LruTags.Line<Entry> {
    /** From a virtual address in the page to the physical one. */
    long displacement;
  }
}
