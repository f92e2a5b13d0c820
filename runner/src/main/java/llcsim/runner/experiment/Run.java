package llcsim.runner.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.machine.Machine;
import llcsim.core.plugin.Configured;

/**
 * One simulation: a policy on a machine, with a workload on each of its first cores.
 *
 * @param refusal why it was asked for but will not be made
 */
public record Run(
    Role role,
    List<Workload> workloads,
    Machine machine,
    Configured<PolicyFactory> policy,
    Optional<String> refusal) {
  /** The policy that speedups are measured against. */
  public static final String BASELINE = "lru";

  /** The workloads' names, joined by {@code +}. */
  public String workload() {
    return workloads.stream().map(Workload::name).collect(Collectors.joining("+"));
  }

  /** Whether it runs instructions, rather than an LLC access stream. */
  public boolean isTimed() {
    return workloads.get(0).trace().isTimed();
  }

  @Override
  public String toString() {
    return workload()
        + " under "
        + policy.name()
        + (role == Role.SOLO ? ", alone on " + machine.cores() + " cores" : "");
  }
}
