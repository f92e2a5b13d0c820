package llcsim.core.machine;

/**
 * A core with its private caches: all that decides a trace's request stream. The parts mirror the
 * sections of {@code reference.conf}, which explains each value.
 */
public record CoreSpec(
    Pipeline pipeline,
    Branches branches,
    Tlbs tlbs,
    Pages pages,
    CacheSpec l1i,
    CacheSpec l1d,
    CacheSpec l2,
    int llcLatency,
    Overheads overheads,
    long seed) {

  /** The section {@code core}. */
  public record Pipeline(
      int fetchWidth,
      int retireWidth,
      int robEntries,
      int scheduledEntries,
      int aluLatency,
      int memoryPorts,
      int storeBufferEntries) {}

  /** The section {@code branches}. */
  public record Branches(int historyBits, int counterBits) {}

  /** The section {@code tlb}. */
  public record Tlbs(
      int l1Sets, int l1Ways, int l2Sets, int l2Ways, int l2Latency, int walkLatency) {}

  /** The section {@code pages}. */
  public record Pages(int size, int longestRun) {
    /** A core's physical page numbers have this many bits. */
    public static final int NUMBER_BITS = 34;

    /** The bits of an offset in a page. */
    public int offsetBits() {
      return Integer.numberOfTrailingZeros(size);
    }
  }

  /** The section {@code overheads}. */
  public record Overheads(
      int schedule,
      int translate,
      int wakeUp,
      int l1Fill,
      int l2Fill,
      int llcFill,
      boolean drainAtRobWrap) {}
}
