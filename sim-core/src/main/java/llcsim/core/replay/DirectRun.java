package llcsim.core.replay;

import java.util.List;
import llcsim.api.AccessType;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.cpu.Core;
import llcsim.core.cpu.LlcPort;
import llcsim.core.cpu.Moment;
import llcsim.core.cpu.TraceRunner;
import llcsim.core.llc.Llc;
import llcsim.core.llc.LlcSetup;
import llcsim.core.machine.Machine;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Configured;
import llcsim.core.stream.Origin;
import llcsim.core.support.Progress;
import llcsim.core.trace.TraceCursor;
import llcsim.core.trace.TraceFile;
import llcsim.core.uncore.Uncore;

/** The oracle that replay is tested against: the same core, with an LLC that answers at once. */
public final class DirectRun {
  private DirectRun() {}

  /** Runs a trace on one core. Unlike replay, it needs the warm-up's length beforehand. */
  public static CoreResult run(
      TraceFile trace, Machine machine, Window window, Configured<PolicyFactory> policy) {
    Llc llc = new Llc(policy, LlcSetup.of(machine), null);
    long warmup = window.warmup().orElseThrow();
    Port port = new Port(Uncore.create(machine, llc), llc, warmup);
    port.reach(0, 0);
    try (TraceCursor cursor = trace.read(window)) {
      long instructions =
          TraceRunner.run(cursor, window, Core.create(machine.core(), port), new Progress());
      return CoreResult.of(
          instructions - warmup, port.end - port.start, llc.counts(0), 0, List.of());
    }
  }

  private static final class Port implements LlcPort {
    private final Uncore uncore;
    private final Llc llc;
    private final long warmup;
    private long frozen;
    private long start;
    private long end;

    Port(Uncore uncore, Llc llc, long warmup) {
      this.uncore = uncore;
      this.llc = llc;
      this.warmup = warmup;
    }

    @Override
    public void request(AccessType type, Origin origin, long pc, long address, Moment time) {
      time.set(uncore.serve(0, type, origin, pc, address, time.cycle() + frozen) - frozen);
    }

    @Override
    public void stall(long cause, long cycle) {
      // The core's times are the real ones, so it has waited already.
    }

    @Override
    public void freeze(int cycles) {
      frozen += cycles;
    }

    @Override
    public void mark(long instructions, Moment time) {
      reach(instructions, time.cycle());
    }

    void reach(long instructions, long cycle) {
      end = cycle + frozen;
      if (instructions == warmup) {
        start = end;
        llc.startCounting();
      }
    }
  }
}
