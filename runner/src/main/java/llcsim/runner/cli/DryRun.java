package llcsim.runner.cli;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import llcsim.core.config.Quantities;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Purpose;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Simulation;
import llcsim.runner.results.TextTable;

/** Lists an experiment's runs. */
final class DryRun {
  private DryRun() {}

  static String of(Experiment experiment) {
    TextTable table = new TextTable(5);
    table.add("workload", Stream.of("policy", "variant", "role", "note"));
    for (Run run : experiment.runs()) {
      table.add(
          run.workload(),
          Stream.of(run.policy().name(), run.variant(), run.role().toString(), noteOn(run)));
    }
    Set<Simulation> simulations = experiment.simulations().keySet();
    return table
        + "\n"
        + Quantities.format(experiment.runs().size(), "run")
        + ", from "
        + Quantities.format(simulations.size(), "distinct simulation")
        + " of "
        + Quantities.format(
            simulations.stream()
                .flatMap(simulation -> simulation.streams().stream())
                .distinct()
                .count(),
            "distilled trace")
        + ". Nothing was run.";
  }

  private static String noteOn(Run run) {
    if (run.refusal().isPresent()) {
      return "refused";
    }
    return Stream.of(
            run.purpose() == Purpose.RESULT ? "" : "only for the report: " + run.purpose(),
            run.simPoints().isEmpty() ? "" : run.simPoints().size() + " SimPoints")
        .filter(note -> !note.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
