package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.core.machine.CoreSpec;

/** Gives loads and stores the cycles in which they start, in any order. */
final class MemoryPorts {
  /** Cycles are remembered in this many spans of 64. */
  private static final int SPANS = 32;

  private static final int SPAN_BITS = 6;

  private final int ports;
  private final long[] spanNumbers = new long[SPANS];

  /** For each span and port, a bit for each cycle in which it is taken. The last is taken last. */
  private final long[] taken;

  @Inject
  MemoryPorts(CoreSpec spec) {
    ports = spec.pipeline().memoryPorts();
    taken = new long[SPANS * ports];
  }

  /** Moves {@code time} to the first cycle with a free port, and takes that port. */
  void acquire(Moment time) {
    long span = time.cycle() >> SPAN_BITS;
    int first = firstPortOf(span);
    long free = ~taken[first + ports - 1] & (-1L << (time.cycle() & (Long.SIZE - 1)));
    while (free == 0) {
      first = firstPortOf(++span);
      free = ~taken[first + ports - 1];
    }
    long cycle = Long.lowestOneBit(free);
    int port = first;
    while ((taken[port] & cycle) != 0) {
      port++;
    }
    taken[port] |= cycle;
    time.add((span << SPAN_BITS) + Long.numberOfTrailingZeros(cycle) - time.cycle());
  }

  private int firstPortOf(long span) {
    int slot = (int) span & (SPANS - 1);
    if (spanNumbers[slot] != span) {
      spanNumbers[slot] = span;
      for (int port = 0; port < ports; port++) {
        taken[slot * ports + port] = 0;
      }
    }
    return slot * ports;
  }
}
