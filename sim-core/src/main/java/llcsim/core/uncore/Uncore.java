package llcsim.core.uncore;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import llcsim.api.AccessType;
import llcsim.core.llc.Llc;
import llcsim.core.machine.CacheSpec;
import llcsim.core.machine.CoreSpec;
import llcsim.core.machine.DramSpec;
import llcsim.core.machine.Machine;
import llcsim.core.prefetch.PrefetchUnit;
import llcsim.core.stream.Origin;

/** All whose timing depends on the policy: the MSHRs that LLC requests hold, the LLC and DRAM. */
public final class Uncore {
  private final TimedLlc llc;
  private final Mshrs[] l1dMshrs;
  private final Mshrs[] l1iMshrs;
  private final Mshrs[] l2Mshrs;
  private final int l2Latency;
  private final int l2Fill;
  private final int l1Fill;

  @Inject
  Uncore(Machine machine, TimedLlc llc) {
    this.llc = llc;
    CoreSpec core = machine.core();
    l1dMshrs = perCore(machine, core.l1d());
    l1iMshrs = perCore(machine, core.l1i());
    l2Mshrs = perCore(machine, core.l2());
    l2Latency = core.l2().latency();
    l2Fill = core.overheads().l2Fill();
    l1Fill = core.overheads().l1Fill();
  }

  /** Wires up the machine around an LLC. */
  public static Uncore create(Machine machine, Llc llc) {
    // Made here because Guice would wrap what a prefetcher plugin throws.
    PrefetchUnit prefetcher = new PrefetchUnit(machine.llc(), machine.cores(), machine.core());
    return Guice.createInjector(
            binder -> {
              binder.requireExplicitBindings();
              binder.bind(Machine.class).toInstance(machine);
              binder.bind(DramSpec.class).toInstance(machine.dram());
              binder.bind(Llc.class).toInstance(llc);
              binder.bind(PrefetchUnit.class).toInstance(prefetcher);
              List.of(Uncore.class, TimedLlc.class, Dram.class).forEach(binder::bind);
            })
        .getInstance(Uncore.class);
  }

  /** Returns when the LLC answers a request that would reach it at this time, given free MSHRs. */
  public long serve(int core, AccessType type, Origin origin, long pc, long address, long time) {
    if (type == AccessType.WRITEBACK) {
      return llc.access(core, type, pc, address, time);
    }
    if (origin == Origin.L2) {
      return fromL2(core, type, pc, address, time);
    }
    Mshrs l1 = origin == Origin.L1D ? l1dMshrs[core] : l1iMshrs[core];
    long answered = fromL2(core, type, pc, address, l1.acquire(time - l2Latency) + l2Latency);
    l1.release(answered + l2Fill + l1Fill);
    return answered;
  }

  private long fromL2(int core, AccessType type, long pc, long address, long time) {
    long answered = llc.access(core, type, pc, address, l2Mshrs[core].acquire(time));
    l2Mshrs[core].release(answered + l2Fill);
    return answered;
  }

  private static Mshrs[] perCore(Machine machine, CacheSpec cache) {
    return Stream.generate(() -> new Mshrs(cache.mshrs()))
        .limit(machine.cores())
        .toArray(Mshrs[]::new);
  }
}
