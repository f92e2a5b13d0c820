package llcsim.core.uncore;

import jakarta.inject.Inject;
import llcsim.api.AccessType;
import llcsim.api.Geometry;
import llcsim.api.policy.Access;
import llcsim.core.llc.Llc;
import llcsim.core.llc.Outcome;
import llcsim.core.machine.Machine;
import llcsim.core.prefetch.PrefetchUnit;

/** The LLC with its latency, its MSHRs, its prefetcher and the DRAM behind it. */
final class TimedLlc {
  private final Llc llc;
  private final Dram dram;
  private final PrefetchUnit prefetcher;
  private final Mshrs mshrs;
  private final Geometry geometry;
  private final int latency;
  private final int fillLatency;

  /** When each line's data arrives. Only the LLC's own prefetches can be hit in flight. */
  private final long[] filled;

  @Inject
  TimedLlc(Machine machine, Llc llc, Dram dram, PrefetchUnit prefetcher) {
    this.llc = llc;
    this.dram = dram;
    this.prefetcher = prefetcher;
    mshrs = new Mshrs(machine.llc().mshrs());
    geometry = machine.llc().geometry();
    latency = machine.llc().latency();
    fillLatency = machine.core().overheads().llcFill();
    filled = new long[machine.llc().prefetcher().isPresent() ? geometry.lines() : 0];
  }

  /** Returns when an access that arrives at this time is answered. */
  long access(int core, AccessType type, long pc, long address, long time) {
    long lookedUp = time + latency;
    Outcome outcome = llc.access(core, type, pc, address);
    long answered = complete(outcome, lookedUp);
    int prefetches = prefetcher.observe(core, type, pc, address, outcome == Outcome.HIT);
    for (int i = 0; i < prefetches; i++) {
      complete(
          llc.access(core, AccessType.PREFETCH, pc, prefetcher.requested(i)), lookedUp + latency);
    }
    return answered;
  }

  private long complete(Outcome outcome, long lookedUp) {
    Access access = llc.lastAccess();
    if (outcome == Outcome.HIT) {
      return filled.length == 0
          ? lookedUp
          : Math.max(lookedUp, filled[geometry.line(access.set(), llc.way())]);
    }
    long answered = lookedUp;
    if (!access.isWriteback()) {
      answered = dram.read(access.block(), mshrs.acquire(lookedUp)) + fillLatency;
      mshrs.release(answered);
    }
    if (outcome == Outcome.REPLACE_DIRTY) {
      dram.write(geometry.blockOf(access.evictedAddress()), answered);
    }
    if (filled.length != 0 && outcome != Outcome.BYPASS) {
      filled[geometry.line(access.set(), llc.way())] = answered;
    }
    return answered;
  }
}
