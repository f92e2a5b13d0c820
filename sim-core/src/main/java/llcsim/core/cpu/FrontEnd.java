package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.api.AccessType;
import llcsim.core.machine.CoreSpec;
import llcsim.core.stream.Origin;
import llcsim.core.support.Cycles;

/** Fetches instructions and hands them to the scheduler, in order. */
final class FrontEnd {
  private final int fetchWidth;
  private final int robEntries;
  private final int scheduledEntries;
  private final int scheduleLatency;
  private final boolean drainsAtRobWrap;
  private final Gshare predictor;
  private final Mmu mmu;
  private final PrivateCache l1i;
  private final ReorderBuffer rob;
  private final LlcPort port;
  private final int blockBits;
  private final int afterLookUp;

  /** Cycles from fetch to the scheduler. */
  private final int depth;

  /** When fetch goes on after the last misprediction. */
  private final Moment redirect = new Moment();

  /** When fetch has a free ROB entry and the right path. */
  private final Moment fetchable = new Moment();

  /** When the last block reaches the scheduler. Fetch does not wait for it, so misses overlap. */
  private final Moment arrival = new Moment();

  private long firstAfterRedirect;
  private long fetchCycle;
  private int leftInGroup;
  private long fetchedBlock = -1;
  private long dispatchCycle;
  private long schedulerBusyUntil;
  private int robEntry;

  @Inject
  FrontEnd(
      CoreSpec spec,
      Gshare predictor,
      Mmu mmu,
      PrivateCaches caches,
      ReorderBuffer rob,
      LlcPort port) {
    this.predictor = predictor;
    this.mmu = mmu;
    this.rob = rob;
    this.port = port;
    fetchWidth = spec.pipeline().fetchWidth();
    robEntries = spec.pipeline().robEntries();
    scheduledEntries = spec.pipeline().scheduledEntries();
    scheduleLatency = spec.overheads().schedule();
    drainsAtRobWrap = spec.overheads().drainAtRobWrap();
    l1i = caches.l1i();
    blockBits = Integer.numberOfTrailingZeros(spec.l1i().geometry().blockSize());
    afterLookUp = spec.overheads().translate() + 1;
    depth = spec.l1i().latency() + afterLookUp;
  }

  /** Returns the cycle in which the next instruction is scheduled. */
  long dispatch(long pc, boolean accessesMemory) {
    boolean newBlock = fetch(pc);
    boolean drains = robEntry == 0 && drainsAtRobWrap;
    robEntry = robEntry + 1 == robEntries ? 0 : robEntry + 1;
    long mustRetire = rob.next() - (drains ? 1 : scheduledEntries);
    long cycle =
        Cycles.later(Cycles.later(fetchCycle + depth, arrival.cycle()), rob.freeAt(mustRetire));
    if (cycle > dispatchCycle) {
      dispatchCycle = Cycles.later(cycle, schedulerBusyUntil);
    }
    if (!accessesMemory) {
      schedulerBusyUntil = dispatchCycle + scheduleLatency;
    }
    rob.awaitThrough(mustRetire, dispatchCycle);
    if (newBlock) {
      port.stall(arrival, dispatchCycle);
    }
    if (rob.next() == firstAfterRedirect) {
      port.stall(redirect, dispatchCycle - depth);
    }
    return dispatchCycle;
  }

  /** Steers fetch after a branch that is done at the given time. */
  void resolve(long pc, boolean taken, Moment done) {
    if (predictor.mispredicts(pc, taken)) {
      redirect.set(done);
      fetchable.waitFor(done);

      firstAfterRedirect = rob.next() + 1;
    } else if (taken) {
      leftInGroup = 0;
    }
  }

  /** Returns whether the instruction starts a new block. */
  private boolean fetch(long pc) {
    if (leftInGroup == 0) {
      fetchNoSoonerThan(fetchCycle + 1);
    }
    long entryHolder = rob.next() - robEntries;
    fetchable.waitFor(rob.doneAt(entryHolder));
    fetchNoSoonerThan(Cycles.later(fetchable.cycle(), rob.freeAt(entryHolder)));
    leftInGroup--;
    if (pc >>> blockBits == fetchedBlock) {
      return false;
    }
    fetchBlock(pc, entryHolder);
    return true;
  }

  private void fetchBlock(long pc, long entryHolder) {
    fetchedBlock = pc >>> blockBits;
    port.fetch(rob.next(), Math.max(entryHolder, firstAfterRedirect));
    arrival.set(fetchable);
    arrival.waitUntil(fetchCycle);
    l1i.access(AccessType.LOAD, Origin.L1I, pc, mmu.translateInstruction(pc, arrival), arrival);
    arrival.add(afterLookUp);
  }

  private void fetchNoSoonerThan(long cycle) {
    if (cycle > fetchCycle) {
      fetchCycle = cycle;
      leftInGroup = fetchWidth;
    }
  }
}
