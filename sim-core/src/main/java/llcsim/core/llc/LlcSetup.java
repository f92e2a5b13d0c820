package llcsim.core.llc;

import llcsim.api.Geometry;
import llcsim.core.machine.Machine;

/** All that decides what a policy does with a list of accesses, apart from its parameters. */
public record LlcSetup(
    Geometry geometry, int cores, boolean prefetching, long seed, boolean fillsEmptyWaysFirst) {
  /** A cache that fills empty ways first, as is usual. */
  public LlcSetup(Geometry geometry, int cores, boolean prefetching, long seed) {
    this(geometry, cores, prefetching, seed, true);
  }

  public static LlcSetup of(Machine machine) {
    return of(machine, machine.llc().geometry());
  }

  /** The machine's LLC in another shape. */
  public static LlcSetup of(Machine machine, Geometry geometry) {
    return new LlcSetup(
        geometry,
        machine.cores(),
        machine.prefetching(),
        machine.seed(),
        machine.fillsEmptyWaysFirst());
  }
}
