package llcsim.core.llc;

import llcsim.api.Geometry;
import llcsim.core.machine.Machine;

/** All that a policy may depend on, apart from its parameters. */
public record LlcSetup(Geometry geometry, int cores, boolean prefetching, long seed) {
  public static LlcSetup of(Machine machine) {
    return new LlcSetup(
        machine.llc().geometry(), machine.cores(), machine.prefetching(), machine.seed());
  }
}
