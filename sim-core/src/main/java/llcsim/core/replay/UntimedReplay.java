package llcsim.core.replay;

import java.util.List;
import java.util.stream.IntStream;
import llcsim.api.AccessType;
import llcsim.core.llc.Llc;
import llcsim.core.llc.Outcome;
import llcsim.core.machine.Machine;
import llcsim.core.prefetch.PrefetchUnit;
import llcsim.core.stream.Event;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamReader;
import llcsim.core.support.Progress;

/** Feeds an LLC access stream straight to the LLC. */
final class UntimedReplay {
  private static final int ACCESSES_PER_REPORT = 1 << 16;

  private UntimedReplay() {}

  static List<CoreResult> run(
      RequestStream stream, StreamReader events, Machine machine, Llc llc, Progress progress) {
    PrefetchUnit prefetcher = new PrefetchUnit(machine.llc(), machine.cores(), machine.core());
    for (long served = 0; events.next() != Event.END; served++) {
      if (served == stream.warmup()) {
        llc.startCounting();
      }
      if (served % ACCESSES_PER_REPORT == 0) {
        progress.set(served, stream.length());
      }
      AccessType type = events.type();
      boolean hit = llc.access(events.core(), type, events.pc(), events.address()) == Outcome.HIT;
      int prefetches =
          type == AccessType.WRITEBACK
              ? 0
              : prefetcher.observe(events.core(), type, events.pc(), events.address(), hit);
      for (int i = 0; i < prefetches; i++) {
        llc.access(events.core(), AccessType.PREFETCH, events.pc(), prefetcher.requested(i));
      }
    }
    return IntStream.range(0, machine.cores())
        .mapToObj(core -> new CoreResult(0, 0, llc.counts(core), 0))
        .toList();
  }
}
