package llcsim.runner.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import llcsim.core.config.Quantities;
import llcsim.core.replay.RunResult;
import llcsim.core.trace.TraceFile;
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.experiment.Role;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Workload;

/** Finds what could mislead a reader of the results. */
final class Warnings {
  /** Below this many victim choices for each valid line, policies can hardly differ. */
  private static final double FEW_DECISIONS_PER_LINE = 0.1;

  /** Sets this full cannot lie beside as many empty ones by chance. */
  private static final int LINES_IN_A_SAMPLED_SET = 6;

  /** More workloads with one warning are only counted. */
  private static final int MAX_ALIKE = 10;

  private Warnings() {}

  static List<String> of(Results results) {
    Map<String, String> idle = new LinkedHashMap<>();
    Map<String, String> sampled = new LinkedHashMap<>();
    Set<String> refusals = new LinkedHashSet<>();
    for (RunOutcome outcome : results.asked()) {
      Run run = outcome.run();
      run.refusal().ifPresent(reason -> refusals.add("refused for the mixes: " + reason));
      outcome
          .result()
          .flatMap(result -> hardlyEvicted(run, result))
          .ifPresent(warning -> idle.putIfAbsent(run.workload(), warning));
      outcome
          .result()
          .flatMap(result -> sampledSets(run, result))
          .ifPresent(warning -> sampled.putIfAbsent(run.workload(), warning));
    }
    List<String> warnings = new ArrayList<>(idle.values().stream().limit(MAX_ALIKE).toList());
    if (idle.size() > MAX_ALIKE) {
      warnings.add(
          "the LLC hardly evicted anything in "
              + (idle.size() - MAX_ALIKE)
              + " more workloads or mixes");
    }
    warnings.addAll(sampled.values());
    warnings.addAll(refusals);
    warnings.addAll(results.experiment().warnings());
    for (Workload workload : results.experiment().workloads()) {
      workload
          .simPoints()
          .forEach(
              simPoint ->
                  addAboutTrace(
                      workload.simPoints().size() > 1 ? simPoint.name() : workload.name(),
                      simPoint.trace(),
                      results,
                      warnings));
    }
    return warnings.stream().distinct().toList();
  }

  private static void addAboutTrace(
      String name, TraceFile trace, Results results, List<String> warnings) {
    trace.caveats().forEach(caveat -> warnings.add(name + ": " + caveat));
    results
        .extentOf(trace)
        .filter(extent -> extent.wraps() > 0)
        .ifPresent(
            extent ->
                warnings.add(
                    name
                        + ": the trace is shorter than the window and was read "
                        + (extent.wraps() + 1)
                        + " times, which flatters policies that learn"));
  }

  private static Optional<String> hardlyEvicted(Run run, RunResult result) {
    if (run.role() == Role.SOLO
        || result.decisions() > FEW_DECISIONS_PER_LINE * result.occupancy().atEnd()) {
      return Optional.empty();
    }
    return Optional.of(
        run.workload()
            + ": the LLC hardly evicted anything in the measured window ("
            + Quantities.format(result.decisions())
            + " evictions and bypasses under "
            + run.contender().label()
            + (run.sweep().isEmpty() ? "" : " at " + run.point())
            + "), so every policy looks the same; use a longer window or a smaller llc.size-per-core");
  }

  private static Optional<String> sampledSets(Run run, RunResult result) {
    RunResult.Occupancy use = result.occupancy();
    long lines = Math.min(LINES_IN_A_SAMPLED_SET, run.machine().llc().geometry().ways());
    if (run.isTimed()
        || use.setsUsed() > use.sets() / 2
        || use.atEnd() + result.decisions() < (long) LINES_IN_A_SAMPLED_SET * use.setsUsed()
        || use.atEnd() < lines * use.setsUsed()) {
      return Optional.empty();
    }
    return Optional.of(
        run.workload()
            + ": the stream touches only "
            + use.setsUsed()
            + " of the LLC's "
            + use.sets()
            + " sets, as a sampled trace does, so a policy that learns from sampled sets may never learn; --set pack-sets=true packs it into a cache of "
            + use.setsUsed()
            + " sets");
  }
}
