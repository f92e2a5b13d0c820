package llcsim.core.replay;

import java.util.function.LongUnaryOperator;
import llcsim.api.AccessType;
import llcsim.core.llc.Llc;
import llcsim.core.llc.Outcome;
import llcsim.core.machine.Machine;
import llcsim.core.prefetch.PrefetchUnit;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamReader;

/** Feeds an LLC access stream straight to the LLC. */
final class UntimedReplay {
  private static final int ACCESSES_PER_MARK = 1 << 14;

  private final Llc llc;
  private final PrefetchUnit prefetcher;
  private final LongUnaryOperator placement;
  private final long interval;

  /** The placement gives the address that the LLC sees for one of the stream. */
  UntimedReplay(ReplaySpec spec, Llc llc, LongUnaryOperator placement) {
    this.llc = llc;
    this.placement = placement;
    Machine machine = spec.machine();
    prefetcher = new PrefetchUnit(machine.llc(), machine.cores(), machine.core());
    interval = spec.interval();
  }

  void run(RequestStream stream, RunState state) {
    StreamReader events = stream.open();
    for (long served = 0; served < stream.length(); ) {
      if (served == stream.warmup()) {
        llc.startCounting();
      }
      for (long mark = markAfter(served, stream); served < mark; served++) {
        events.next();
        serve(events.core(), events.type(), events.pc(), placement.applyAsLong(events.address()));
      }
      state.markAccesses(served);
    }
  }

  private long markAfter(long served, RequestStream stream) {
    long regular = Math.min(stream.length(), served + ACCESSES_PER_MARK);
    if (served < stream.warmup()) {
      return Math.min(regular, stream.warmup());
    }
    return interval == 0
        ? regular
        : Math.min(regular, served + interval - (served - stream.warmup()) % interval);
  }

  private void serve(int core, AccessType type, long pc, long address) {
    boolean hit = llc.access(core, type, pc, address) == Outcome.HIT;
    int prefetches = prefetcher.observe(core, type, pc, address, hit);
    for (int i = 0; i < prefetches; i++) {
      llc.access(core, AccessType.PREFETCH, pc, prefetcher.requested(i));
    }
  }
}
