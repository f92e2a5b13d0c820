package llcsim.core.replay;

import llcsim.api.policy.PolicyFactory;
import llcsim.core.machine.Machine;
import llcsim.core.plugin.Configured;
import llcsim.core.study.Studies;

/**
 * All that decides a run's result, apart from its streams.
 *
 * @param interval instructions (accesses, for an LLC access stream) in each row of the time series,
 *     or 0 for none
 * @param packSets whether an LLC access stream runs on a cache of only the sets that it touches
 */
public record ReplaySpec(
    Machine machine,
    Configured<PolicyFactory> policy,
    Studies studies,
    long interval,
    boolean packSets) {
  /** Whether it reads its stream through before it starts, and so cannot follow a distillation. */
  public boolean needsWholeStream() {
    return packSets || studies.victimRank() || Feasibility.needsFuture(policy, machine);
  }

  /** A run that only counts. */
  public static ReplaySpec of(Machine machine, Configured<PolicyFactory> policy) {
    return new ReplaySpec(machine, policy, Studies.NONE, 0, false);
  }
}
