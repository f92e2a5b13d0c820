package llcsim.core.cpu;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import llcsim.api.trace.Instruction;
import llcsim.core.machine.CoreSpec;
import llcsim.core.support.Cycles;

/**
 * An out-of-order core. It gives each instruction its times in one step, in program order: there is
 * no cycle loop and nothing is retried, so nothing can deadlock.
 */
public final class Core {
  private final FrontEnd frontEnd;
  private final LoadStoreUnit loadStoreUnit;
  private final ReorderBuffer rob;
  private final LlcPort port;
  private final int scheduleLatency;
  private final int aluLatency;

  // The two halves of the moment at which each register has its value.
  private final long[] registerCycles = new long[Instruction.REGISTERS];
  private final long[] registerCauses = new long[Instruction.REGISTERS];

  private final Moment ready = new Moment();
  private final Moment done = new Moment();

  @Inject
  Core(
      CoreSpec spec,
      FrontEnd frontEnd,
      LoadStoreUnit loadStoreUnit,
      ReorderBuffer rob,
      LlcPort port) {
    this.frontEnd = frontEnd;
    this.loadStoreUnit = loadStoreUnit;
    this.rob = rob;
    this.port = port;
    scheduleLatency = spec.overheads().schedule();
    aluLatency = spec.pipeline().aluLatency() + spec.overheads().wakeUp();
  }

  /** Wires up a core, its TLBs and its private caches. */
  public static Core create(CoreSpec spec, LlcPort port) {
    return Guice.createInjector(new CoreModule(spec, port)).getInstance(Core.class);
  }

  public void execute(Instruction instruction) {
    boolean accessesMemory = instruction.loadCount() + instruction.storeCount() > 0;
    long dispatched = frontEnd.dispatch(instruction.pc(), accessesMemory);
    long cycle = dispatched;
    long cause = 0;
    for (int i = instruction.sourceCount(); i != 0; ) {
      int register = instruction.source(--i);
      cycle = Cycles.later(cycle, registerCycles[register]);
      cause = Cycles.later(cause, registerCauses[register]);
    }
    if (accessesMemory) {
      ready.set(cycle, cause);
      loadStoreUnit.execute(instruction, ready, done);
    } else {
      done.set(
          Cycles.later(cycle, dispatched + scheduleLatency) + aluLatency,
          Moment.lengthened(cause, aluLatency));
    }
    for (int i = instruction.destinationCount(); i != 0; ) {
      int register = instruction.destination(--i);
      registerCycles[register] = done.cycle();
      registerCauses[register] = done.cause();
    }
    if (instruction.isBranch()) {
      frontEnd.resolve(instruction.pc(), instruction.isTaken(), done);
    }
    loadStoreUnit.commit(instruction, done);
    rob.add(done);
  }

  /** Reports how many instructions have run, and when. */
  public void mark() {
    port.mark(rob.next(), rob.allRetired());
  }

  /** Waits for every instruction in flight, and reports the end. */
  public void finish() {
    rob.awaitThrough(rob.next() - 1, rob.freeAt(rob.next() - 1));
    mark();
  }
}
