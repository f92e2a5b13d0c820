package llcsim.core.cpu;

import jakarta.inject.Inject;
import java.util.Arrays;
import llcsim.core.machine.CoreSpec;

/** Gives loads and stores the cycles in which they start, in any order. */
final class MemoryPorts {
  /** Cycles are remembered in this many spans of 64. */
  private static final int SPANS = 32;

  private static final int SPAN_BITS = 6;

  private final Span[] spans = new Span[SPANS];

  @Inject
  MemoryPorts(CoreSpec spec) {
    Arrays.setAll(spans, slot -> new Span(spec.pipeline().memoryPorts()));
  }

  /** Takes the first free port from this cycle on, and returns how long that is to wait. */
  long acquire(long cycle) {
    Span span = span(cycle >> SPAN_BITS);
    long free = ~span.full & (-1L << (cycle & (Long.SIZE - 1)));
    while (free == 0) {
      span = span(span.number + 1);
      free = ~span.full;
    }
    span.take(Long.lowestOneBit(free));
    return (span.number << SPAN_BITS) + Long.numberOfTrailingZeros(free) - cycle;
  }

  private Span span(long number) {
    Span span = spans[(int) number & (SPANS - 1)];
    if (span.number != number) {
      span.restart(number);
    }
    return span;
  }

  /** For each port, a bit for each cycle in which it is taken. The last is taken last. */
  private static final class Span {
    final long[] earlierPorts;
    long full;
    long number;

    Span(int ports) {
      earlierPorts = new long[ports - 1];
    }

    void restart(long newNumber) {
      number = newNumber;
      full = 0;
      Arrays.fill(earlierPorts, 0);
    }

    void take(long cycle) {
      for (int port = 0; port < earlierPorts.length; port++) {
        if ((earlierPorts[port] & cycle) == 0) {
          earlierPorts[port] |= cycle;
          return;
        }
      }
      full |= cycle;
    }
  }
}
