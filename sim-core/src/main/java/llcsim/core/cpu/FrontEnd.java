package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.api.AccessType;
import llcsim.core.machine.CoreSpec;
import llcsim.core.stream.Origin;

/** Fetches instructions and hands them to the scheduler, in order. */
final class FrontEnd {
  private final CoreSpec.Pipeline pipeline;
  private final CoreSpec.Overheads overheads;
  private final Gshare predictor;
  private final Mmu mmu;
  private final PrivateCache l1i;
  private final ReorderBuffer rob;
  private final LlcPort port;
  private final int blockBits;
  private final int l1iLatency;

  /** Cycles from fetch to the scheduler. */
  private final int depth;

  /** When fetch may go on after a misprediction or an instruction miss. */
  private final Moment resume = new Moment();

  private boolean resuming;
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
    pipeline = spec.pipeline();
    overheads = spec.overheads();
    l1i = caches.l1i();
    blockBits = Integer.numberOfTrailingZeros(spec.l1i().geometry().blockSize());
    l1iLatency = spec.l1i().latency();
    depth = overheads.translate() + l1iLatency + 1;
  }

  /** Returns the cycle in which the next instruction is scheduled. */
  long dispatch(long pc, boolean accessesMemory) {
    fetch(pc);
    boolean drains = robEntry == 0 && overheads.drainAtRobWrap();
    robEntry = robEntry + 1 == pipeline.robEntries() ? 0 : robEntry + 1;
    long mustRetire = rob.next() - (drains ? 1 : pipeline.scheduledEntries());
    long cycle = Cycles.later(fetchCycle + depth, rob.freeAt(mustRetire));
    if (cycle > dispatchCycle) {
      dispatchCycle = Cycles.later(cycle, schedulerBusyUntil);
    }
    if (!accessesMemory) {
      schedulerBusyUntil = dispatchCycle + overheads.schedule();
    }
    rob.awaitThrough(mustRetire, dispatchCycle);
    if (resuming) {
      port.stall(resume, dispatchCycle - depth);
      resuming = false;
    }
    return dispatchCycle;
  }

  /** Steers fetch after a branch that is done at the given time. */
  void resolve(long pc, boolean taken, Moment done) {
    if (predictor.mispredicts(pc, taken)) {
      resume.set(done);
      resuming = true;
    } else if (taken) {
      leftInGroup = 0;
    }
  }

  private void fetch(long pc) {
    if (leftInGroup == 0) {
      fetchNoSoonerThan(fetchCycle + 1);
    }
    fetchNoSoonerThan(rob.freeAt(rob.next() - pipeline.robEntries()));
    if (resuming) {
      fetchNoSoonerThan(resume.cycle());
    }
    if (pc >>> blockBits != fetchedBlock) {
      fetchedBlock = pc >>> blockBits;
      fetchBlock(pc);
    }
    leftInGroup--;
  }

  private void fetchBlock(long pc) {
    if (!resuming) {
      resume.set(0);
    }
    resume.waitUntil(fetchCycle);
    long address = mmu.translateInstruction(pc, resume);
    l1i.access(AccessType.LOAD, Origin.L1I, pc, address, resume);
    // A hit's latency is part of the pipeline's depth; only the rest holds fetch up.
    resume.rewind(l1iLatency);
    resuming = true;
    fetchNoSoonerThan(resume.cycle());
  }

  private void fetchNoSoonerThan(long cycle) {
    if (cycle > fetchCycle) {
      fetchCycle = cycle;
      leftInGroup = pipeline.fetchWidth();
    }
  }
}
