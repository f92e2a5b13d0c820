package llcsim.core.machine;

import java.util.Optional;
import llcsim.api.Geometry;
import llcsim.api.prefetch.PrefetcherFactory;
import llcsim.core.config.Keys;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.plugin.Registry;

/** Reads and checks the machine's keys. */
public final class MachineReader {
  private static final int MAX_CYCLES = 100_000;
  private static final int MAX_ENTRIES = 4096;
  private static final int MAX_WAYS = 65_536;
  private static final long MAX_LINES = 1L << 27;

  private final Keys keys;
  private final Registry<PrefetcherFactory> prefetchers;
  private final int blockSize;

  public MachineReader(Keys keys, Catalog catalog) {
    this.keys = keys;
    this.prefetchers = catalog.prefetchers();
    this.blockSize = keys.powerOfTwo("block-size", keys.size("block-size", 4, 1 << 16));
  }

  public Machine read(int cores) {
    CacheSpec llc = cache("llc", "llc.size-per-core", cores, prefetcher("llc"));
    CoreSpec core =
        new CoreSpec(
            pipeline(),
            new CoreSpec.Branches(
                keys.integer("branches.history-bits", 1, 24),
                keys.integer("branches.counter-bits", 1, 8)),
            tlbs(),
            pages(),
            cache("l1i", "l1i.size", 1, Optional.empty()),
            cache("l1d", "l1d.size", 1, prefetcher("l1d")),
            cache("l2", "l2.size", 1, prefetcher("l2")),
            llc.latency(),
            overheads(),
            keys.count("seed", 0, Long.MAX_VALUE));
    return new Machine(cores, core, llc, keys.flag("llc.fill-empty-ways-first"), dram(cores));
  }

  private CoreSpec.Pipeline pipeline() {
    int robEntries = entries("core.rob-entries");
    int scheduled = entries("core.scheduled-entries");
    if (scheduled > robEntries) {
      throw keys.conflict(
          "core.scheduled-entries ("
              + scheduled
              + ") cannot exceed core.rob-entries ("
              + robEntries
              + ")",
          "core.scheduled-entries",
          "core.rob-entries");
    }
    return new CoreSpec.Pipeline(
        entries("core.fetch-width"),
        entries("core.retire-width"),
        robEntries,
        scheduled,
        cycles("core.alu-latency", 1),
        entries("core.memory-ports"),
        entries("core.store-buffer-entries"));
  }

  private CoreSpec.Tlbs tlbs() {
    return new CoreSpec.Tlbs(
        entries("tlb.l1-sets"),
        entries("tlb.l1-ways"),
        entries("tlb.l2-sets"),
        entries("tlb.l2-ways"),
        cycles("tlb.l2-latency", 0),
        cycles("tlb.walk-latency", 0));
  }

  private CoreSpec.Pages pages() {
    int size = keys.powerOfTwo("pages.size", keys.size("pages.size", 64, 16 << 20));
    if (size < blockSize) {
      throw keys.conflict(
          "block-size (" + blockSize + ") cannot exceed pages.size (" + size + ")",
          "block-size",
          "pages.size");
    }
    return new CoreSpec.Pages(
        size, keys.powerOfTwo("pages.longest-run", keys.integer("pages.longest-run", 1, 1024)));
  }

  private CoreSpec.Overheads overheads() {
    return new CoreSpec.Overheads(
        cycles("overheads.schedule", 0),
        cycles("overheads.translate", 0),
        cycles("overheads.wake-up", 0),
        cycles("overheads.l1-fill", 0),
        cycles("overheads.l2-fill", 0),
        cycles("overheads.llc-fill", 0),
        keys.flag("overheads.drain-at-rob-wrap"));
  }

  private CacheSpec cache(
      String level, String sizeKey, int cores, Optional<Configured<PrefetcherFactory>> prefetcher) {
    String waysKey = level + ".ways";
    int ways = keys.integer(waysKey, 1, MAX_WAYS);
    long bytes = keys.size(sizeKey, 1, MAX_LINES * blockSize / cores) * cores;
    long setBytes = (long) ways * blockSize;
    if (bytes % setBytes != 0) {
      long sets = Math.max(1, bytes / cores / setBytes);
      throw keys.conflict(
          sizeKey
              + " = "
              + keys.text(sizeKey)
              + (cores > 1 ? " on " + cores + " cores" : "")
              + " is not a whole number of sets of "
              + ways
              + " ways x "
              + blockSize
              + " bytes; sizes that are: "
              + sets * setBytes
              + ", "
              + (sets + 1) * setBytes,
          sizeKey,
          waysKey,
          "block-size");
    }
    return new CacheSpec(
        new Geometry((int) (bytes / setBytes), ways, blockSize),
        cycles(level + ".latency", 1),
        entries(level + ".mshrs"),
        prefetcher);
  }

  private Optional<Configured<PrefetcherFactory>> prefetcher(String level) {
    String key = level + ".prefetcher";
    String name = keys.text(key);
    return name.equalsIgnoreCase("none")
        ? Optional.empty()
        : Optional.of(prefetchers.get(name, keys.place(key)));
  }

  private DramSpec dram(int cores) {
    int entries = entries("dram.write-buffer-entries");
    int fromPercent = keys.integer("dram.drain-from-percent", 1, 100);
    int toPercent = keys.integer("dram.drain-to-percent", 0, 99);
    if (toPercent >= fromPercent) {
      throw keys.conflict(
          "dram.drain-to-percent must be below dram.drain-from-percent",
          "dram.drain-to-percent",
          "dram.drain-from-percent");
    }
    int channels =
        keys.isAuto("dram.channels") ? Math.min(cores, 2) : keys.integer("dram.channels", 1, 64);
    return new DramSpec(
        channels,
        keys.integer("dram.ranks", 1, 32),
        keys.integer("dram.banks", 1, 64),
        entries("dram.columns"),
        cycles("dram.row-hit-latency", 1),
        cycles("dram.row-miss-latency", 1),
        cycles("dram.transfer-latency", 1),
        cycles("dram.turnaround-latency", 0),
        (entries * fromPercent + 99) / 100,
        entries * toPercent / 100);
  }

  private int entries(String key) {
    return keys.integer(key, 1, MAX_ENTRIES);
  }

  private int cycles(String key, int min) {
    return keys.integer(key, min, MAX_CYCLES);
  }
}
