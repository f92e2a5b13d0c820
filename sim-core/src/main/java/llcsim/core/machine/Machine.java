package llcsim.core.machine;

import java.util.stream.Stream;

/** Equal cores that share an LLC and DRAM. */
public record Machine(
    int cores, CoreSpec core, CacheSpec llc, boolean fillsEmptyWaysFirst, DramSpec dram) {
  public static final int MAX_CORES = 16;

  /** Whether any level has a prefetcher. */
  public boolean prefetching() {
    return Stream.of(core.l1d(), core.l2(), llc).anyMatch(cache -> cache.prefetcher().isPresent());
  }

  public long seed() {
    return core.seed();
  }
}
