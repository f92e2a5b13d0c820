package llcsim.core.machine;

/**
 * Main memory, as in the section {@code dram} of {@code reference.conf}.
 *
 * @param drainFrom the buffered writes at which a drain starts
 * @param drainTo the buffered writes at which it ends
 */
public record DramSpec(
    int channels,
    int ranks,
    int banks,
    int columns,
    int rowHitLatency,
    int rowMissLatency,
    int transferLatency,
    int turnaroundLatency,
    int drainFrom,
    int drainTo) {}
