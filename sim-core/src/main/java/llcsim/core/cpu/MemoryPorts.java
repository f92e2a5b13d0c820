package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.core.machine.CoreSpec;

/** Gives loads and stores the cycles in which they start, in any order. */
final class MemoryPorts {
  private static final int REMEMBERED_CYCLES = 1 << 11;

  private final long[] cycles = new long[REMEMBERED_CYCLES];
  private final int[] taken = new int[REMEMBERED_CYCLES];
  private final int ports;

  @Inject
  MemoryPorts(CoreSpec spec) {
    ports = spec.pipeline().memoryPorts();
  }

  /** Moves {@code time} to the first cycle with a free port, and takes that port. */
  void acquire(Moment time) {
    for (long cycle = time.cycle(); ; cycle++) {
      int slot = (int) cycle & (REMEMBERED_CYCLES - 1);
      int used = cycles[slot] == cycle ? taken[slot] : 0;
      if (used < ports) {
        cycles[slot] = cycle;
        taken[slot] = used + 1;
        time.add(cycle - time.cycle());
        return;
      }
    }
  }
}
