package llcsim.runner.experiment;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import llcsim.core.config.Keys;
import llcsim.core.distil.CacheSettings;
import llcsim.core.plugin.Catalog;

/**
 * All the runs to make, checked as far as can be without simulating.
 *
 * @param keys the configuration, without the sweep applied
 * @param warnings what is already known that a reader of the results should know
 * @param simulations the distinct ones, each with the runs that need it: point by point, and each
 *     point's mixes after their baselines
 */
public record Experiment(
    Keys keys,
    Catalog catalog,
    List<Run> runs,
    List<String> warnings,
    Path out,
    CacheSettings cache,
    int jobs,
    Map<Simulation, List<Run>> simulations) {
  /** Works out the simulations. */
  public Experiment(
      Keys keys,
      Catalog catalog,
      List<Run> runs,
      List<String> warnings,
      Path out,
      CacheSettings cache,
      int jobs) {
    this(keys, catalog, runs, warnings, out, cache, jobs, simulationsOf(runs));
  }

  private static Map<Simulation, List<Run>> simulationsOf(List<Run> runs) {
    Map<Simulation, List<Run>> simulations = new LinkedHashMap<>();
    Map<Map<String, String>, Integer> points = new HashMap<>();
    runs.forEach(run -> points.putIfAbsent(run.sweep(), points.size()));
    Comparator<Run> byPoint =
        Comparator.comparingInt(run -> requireNonNull(points.get(run.sweep())));
    for (Run run :
        runs.stream().sorted(byPoint.thenComparing(each -> each.role() == Role.MIX)).toList()) {
      if (run.refusal().isEmpty()) {
        run.simulations()
            .forEach(
                simulation ->
                    simulations.computeIfAbsent(simulation, key -> new ArrayList<>(1)).add(run));
      }
    }
    return Collections.unmodifiableMap(simulations);
  }

  /** The workloads that the runs use, each once. */
  public List<Workload> workloads() {
    return runs.stream().flatMap(run -> run.mix().members().stream()).distinct().toList();
  }
}
