package llcsim.core.cpu;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import llcsim.api.trace.Instruction;
import llcsim.core.machine.CoreSpec;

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

  private final Registers registers = new Registers();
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
    long scheduled = frontEnd.dispatch(instruction.pc());
    registers.read(instruction, scheduled, done);
    if (instruction.loadCount() + instruction.storeCount() > 0) {
      loadStoreUnit.execute(instruction, done);
    } else {
      frontEnd.occupyScheduler(scheduled + scheduleLatency);
      done.waitUntil(scheduled + scheduleLatency);
      done.add(aluLatency);
    }
    registers.write(instruction, done);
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
    rob.awaitThrough(rob.next() - 1, rob.lastFree());
    mark();
  }
}
