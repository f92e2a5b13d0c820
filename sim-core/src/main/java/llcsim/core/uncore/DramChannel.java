package llcsim.core.uncore;

import java.util.stream.Stream;
import llcsim.core.machine.DramSpec;
import llcsim.core.support.Divisor;

/** One channel: banks with open rows, a data bus, and a buffer of writes. */
final class DramChannel {
  private final DramSpec spec;
  private final Bookings[] banks;
  private final Divisor byBanks;
  private final Bookings bus = new Bookings(256);
  private final Bookings drains = new Bookings(16);

  /** The rows of the buffered writes, oldest first. */
  private final long[] writes;

  private int buffered;

  DramChannel(DramSpec spec) {
    this.spec = spec;
    banks =
        Stream.generate(() -> new Bookings(32))
            .limit((long) spec.ranks() * spec.banks())
            .toArray(Bookings[]::new);
    byBanks = new Divisor(banks.length);
    writes = new long[spec.drainFrom()];
  }

  /** Returns when the data has arrived. A row's number, modulo the channel's banks, is its bank. */
  long read(long row, long time) {
    return transfer(row, drains.firstGap(time, 1));
  }

  void write(long row, long time) {
    writes[buffered++] = row;
    if (buffered == writes.length) {
      drain(drains.firstGap(time, 1));
    }
  }

  /** Turns the bus round and writes the oldest rows, each with all that is buffered for it. */
  private void drain(long start) {
    long end = start;
    while (buffered > spec.drainTo()) {
      long row = writes[0];
      int kept = 0;
      int left = buffered - spec.drainTo();
      for (int i = 0; i < buffered; i++) {
        if (writes[i] == row && left-- > 0) {
          end = Math.max(end, transfer(row, start + spec.turnaroundLatency()));
        } else {
          writes[kept++] = writes[i];
        }
      }
      buffered = kept;
    }
    drains.book(start, end + spec.turnaroundLatency(), 0);
  }

  private long transfer(long row, long time) {
    Bookings bank = banks[byBanks.remainder(row)];
    long start = bank.firstGap(time, row, spec.rowHitLatency(), spec.rowMissLatency());
    int latency = bank.labelBefore() == row ? spec.rowHitLatency() : spec.rowMissLatency();
    long onBus = bus.firstGap(start + latency, spec.transferLatency());
    bank.book(start, onBus, row);
    bus.book(onBus, onBus + spec.transferLatency(), 0);
    return onBus + spec.transferLatency();
  }
}
