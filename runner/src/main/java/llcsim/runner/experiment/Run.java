package llcsim.runner.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.machine.Machine;
import llcsim.core.plugin.Configured;

/**
 * One result: a policy on a workload or mix, at a point of the sweep.
 *
 * @param sweep the point's values, or none without a sweep
 * @param simulations one, or one for each SimPoint of a single workload
 * @param refusal why it was asked for but will not be made
 */
public record Run(
    Role role,
    Purpose purpose,
    Mix mix,
    Contender contender,
    Map<String, String> sweep,
    List<Simulation> simulations,
    Optional<String> refusal) {
  /** The policy that speedups are measured against. */
  public static final String BASELINE = "lru";

  public String workload() {
    return mix.name();
  }

  public Configured<PolicyFactory> policy() {
    return contender.policy();
  }

  public Machine machine() {
    return simulations.get(0).replay().machine();
  }

  /** The sweep's point, as in {@code llc.ways=8 seed=2}. */
  public String point() {
    return sweep.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" "));
  }

  /** The name of the parameter set, then the sweep's point. */
  public String variant() {
    return (contender.variant() + " " + point()).strip();
  }

  /** The SimPoints that its simulations stand for, if it has more than one. */
  public List<Workload.SimPoint> simPoints() {
    return simulations.size() > 1 ? mix.members().get(0).simPoints() : List.of();
  }

  /** Whether it runs instructions, rather than an LLC access stream. */
  public boolean isTimed() {
    return mix.members().get(0).trace().isTimed();
  }

  @Override
  public String toString() {
    return workload()
        + " under "
        + contender.label()
        + (sweep.isEmpty() ? "" : " at " + point())
        + (role == Role.SOLO ? ", alone on " + machine().cores() + " cores" : "")
        + switch (purpose) {
          case RESULT -> "";
          case STUDY -> ", for a study";
          case DEMAND_MIN -> ", for the lowest MPKI";
        };
  }
}
