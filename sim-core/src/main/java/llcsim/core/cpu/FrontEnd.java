package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.api.AccessType;
import llcsim.core.machine.CoreSpec;
import llcsim.core.stream.Origin;
import llcsim.core.support.Cycles;

/** Fetches instructions and hands them to the scheduler, in order. */
final class FrontEnd {
  private static final long NEVER = -1;

  private final int fetchWidth;
  private final int robEntries;
  private final int scheduledEntries;
  private final Gshare predictor;
  private final Mmu mmu;
  private final PrivateCache l1i;
  private final ReorderBuffer rob;
  private final LlcPort port;
  private final int blockBits;
  private final int afterLookUp;

  /** Cycles from fetch to the scheduler. */
  private final int depth;

  /** When the last block reaches the scheduler. Fetch does not wait for it, so misses overlap. */
  private final Moment arrival = new Moment();

  private long redirectCause;
  private long firstAfterRedirect;

  /** What fetch waits for to have a free ROB entry and the right path. */
  private long fetchCause;

  private long fetchCycle;

  /** The next instruction's fetch cycle, unless it must wait for a ROB entry. */
  private long nextFetchCycle = 1;

  private long leftInGroup;
  private long fetchedBlock = -1;
  private long dispatchCycle;
  private long schedulerBusyUntil;

  /** The next instruction that waits for all before it to retire. */
  private long nextDrain;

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
    nextDrain = spec.overheads().drainAtRobWrap() ? 0 : NEVER;
    l1i = caches.l1i();
    blockBits = Integer.numberOfTrailingZeros(spec.l1i().geometry().blockSize());
    afterLookUp = spec.overheads().translate() + 1;
    depth = spec.l1i().latency() + afterLookUp;
  }

  /** Returns the cycle in which the next instruction is scheduled. */
  long dispatch(long pc) {
    fetch();
    boolean newBlock = pc >>> blockBits != fetchedBlock;
    if (newBlock) {
      fetchBlock(pc);
    }
    long cycle = schedule();
    if (newBlock) {
      port.stall(arrival.cause(), cycle);
    }
    if (rob.next() == firstAfterRedirect) {
      port.stall(redirectCause, cycle - depth);
    }
    return cycle;
  }

  /** The scheduler takes no further group of instructions before this cycle. */
  void occupyScheduler(long until) {
    schedulerBusyUntil = until;
  }

  /** Steers fetch after a branch that is done at the given time. */
  void resolve(long pc, boolean taken, Moment done) {
    if (predictor.mispredicts(pc, taken)) {
      nextFetchCycle = Cycles.later(nextFetchCycle, done.cycle());
      redirectCause = done.cause();
      fetchCause = Cycles.later(fetchCause, redirectCause);
      firstAfterRedirect = rob.next() + 1;
    } else if (taken) {
      nextFetchCycle = fetchCycle + 1;
    }
  }

  private void fetch() {
    long entryHolder = rob.next() - robEntries;
    fetchCause = Cycles.later(fetchCause, rob.causeOf(entryHolder));
    long cycle = Cycles.later(nextFetchCycle, rob.freeAt(entryHolder));
    leftInGroup = Cycles.later(leftInGroup, Cycles.ifLater(cycle, fetchCycle, fetchWidth)) - 1;
    fetchCycle = cycle;
    nextFetchCycle = cycle + Cycles.ifLater(1, leftInGroup, 1);
  }

  private void fetchBlock(long pc) {
    fetchedBlock = pc >>> blockBits;
    port.fetch(rob.next(), Cycles.later(rob.next() - robEntries, firstAfterRedirect));
    arrival.set(fetchCycle, fetchCause);
    l1i.access(AccessType.LOAD, Origin.L1I, pc, mmu.translateInstruction(pc, arrival), arrival);
    arrival.add(afterLookUp);
  }

  private long schedule() {
    long mustRetire = rob.next() - scheduledEntries;
    if (rob.next() == nextDrain) {
      mustRetire = nextDrain - 1;
      nextDrain += robEntries;
    }
    long cycle =
        Cycles.later(Cycles.later(fetchCycle + depth, arrival.cycle()), rob.freeAt(mustRetire));
    dispatchCycle =
        Cycles.later(
            dispatchCycle,
            Cycles.ifLater(cycle, dispatchCycle, Cycles.later(cycle, schedulerBusyUntil)));
    rob.awaitThrough(mustRetire, dispatchCycle);
    return dispatchCycle;
  }
}
