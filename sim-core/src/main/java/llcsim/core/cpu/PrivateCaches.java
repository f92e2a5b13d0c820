package llcsim.core.cpu;

import llcsim.core.machine.CoreSpec;
import llcsim.core.prefetch.PrefetchUnit;
import llcsim.core.stream.Origin;

/** A core's L1-I and L1-D, and the L2 below both. */
record PrivateCaches(PrivateCache l1i, PrivateCache l1d, PrivateCache l2) {
  static PrivateCaches of(CoreSpec spec, LlcPort port) {
    CoreSpec.Overheads overheads = spec.overheads();
    PrivateCache l2 =
        new PrivateCache(
            Origin.L2,
            spec.l2(),
            overheads.l2Fill(),
            new PrefetchUnit(spec.l2(), 1, spec),
            port::request);
    PrivateCache.Below toL2 = l2::access;
    return new PrivateCaches(
        new PrivateCache(
            Origin.L1I,
            spec.l1i(),
            overheads.l1Fill(),
            new PrefetchUnit(spec.l1i(), 1, spec),
            toL2),
        new PrivateCache(
            Origin.L1D,
            spec.l1d(),
            overheads.l1Fill(),
            new PrefetchUnit(spec.l1d(), 1, spec),
            toL2),
        l2);
  }
}
