package llcsim.runner.metrics;

import io.micrometer.core.instrument.Tags;
import java.util.List;
import java.util.function.Function;
import llcsim.runner.experiment.Role;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Workload;

/** Names an experiment's series, so that no two runs share one and the totals stay few. */
final class Labels {
  /** The most sets of totals, unless there are more policies than that. */
  private static final int MAX_TOTALS = 256;

  /** Ever coarser names for a run's variant in the totals. */
  private static final List<Function<Run, String>> GROUPINGS =
      List.of(Run::variant, run -> (run.contender().variant() + " *").strip(), run -> "*");

  private final Function<Run, String> grouping;
  private final boolean solosDifferInCores;

  /** The runs are those of results.csv. */
  Labels(List<Run> runs) {
    grouping =
        GROUPINGS.stream()
            .filter(
                variant ->
                    runs.stream().map(run -> ofTotals(run, variant)).distinct().count()
                        <= MAX_TOTALS)
            .findFirst()
            .orElse(GROUPINGS.get(GROUPINGS.size() - 1));
    solosDifferInCores =
        runs.stream()
                .filter(run -> run.role() == Role.SOLO)
                .map(run -> run.machine().cores())
                .distinct()
                .count()
            > 1;
  }

  Tags ofRun(Run run) {
    Tags labels = ofPolicy(run, Run::variant).and("workload", run.workload());
    return run.role() == Role.SOLO && solosDifferInCores
        ? labels.and("machine_cores", Integer.toString(run.machine().cores()))
        : labels;
  }

  /** The part is the simulation's place among the run's. */
  Tags ofSimulation(Run run, int part) {
    List<Workload.SimPoint> simPoints = run.simPoints();
    if (simPoints.isEmpty()) {
      return ofRun(run);
    }
    Workload.SimPoint own = simPoints.get(part);
    boolean unique =
        simPoints.stream().filter(other -> other.name().equals(own.name())).count() == 1;
    return ofRun(run).and("simpoint", unique ? own.name() : own.trace().path().toString());
  }

  /** Those of the totals that the run counts in. */
  Tags ofTotals(Run run) {
    return ofTotals(run, grouping);
  }

  private static Tags ofTotals(Run run, Function<Run, String> variant) {
    return ofPolicy(run, variant).and("input", run.isTimed() ? "instructions" : "accesses");
  }

  private static Tags ofPolicy(Run run, Function<Run, String> variant) {
    return Tags.of(
        "policy",
        run.policy().name(),
        "role",
        run.role().toString(),
        "variant",
        variant.apply(run));
  }
}
