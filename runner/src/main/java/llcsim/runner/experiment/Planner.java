package llcsim.runner.experiment;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import llcsim.core.config.ConfigLoader;
import llcsim.core.config.Keys;
import llcsim.core.config.Quantities;
import llcsim.core.config.SweepPoint;
import llcsim.core.distil.CacheSettings;
import llcsim.core.distil.StreamSpec;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Catalog;
import llcsim.core.replay.Intervals;

/** Turns a configuration into runs, and refuses it if any of them is known to be impossible. */
public final class Planner {
  private static final long MAX_INTERVALS = 2_000_000;

  private Planner() {}

  public static Experiment plan(ConfigLoader configuration) {
    List<SweepPoint> points = configuration.points();
    Keys keys = points.get(0).values().isEmpty() ? points.get(0).keys() : configuration.load();
    Catalog catalog = Catalog.load(keys);
    int jobs =
        keys.isAuto("jobs")
            ? Runtime.getRuntime().availableProcessors()
            : keys.integer("jobs", 1, 4096);
    CacheSettings cache = CacheSettings.read(keys);
    TraceOpener opener =
        new TraceOpener(
            points.stream()
                .flatMap(
                    point ->
                        Stream.of(Window.read(point.keys()), Window.readForMixes(point.keys())))
                .mapToLong(Window::end)
                .max()
                .orElseThrow());
    Set<String> warnings = new LinkedHashSet<>();
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      SweepPoint point = points.get(i);
      RunLimit limit = new RunLimit(keys, runs.size(), points.size() - i);
      List<Run> planned =
          new PointPlanner(
                  point,
                  point.values().isEmpty() ? catalog : catalog.configuredBy(point.keys()),
                  opener,
                  warnings)
              .plan(limit);
      limit.check(planned.size());
      runs.addAll(planned);
    }
    checkIntervals(keys, runs);
    warnings.addAll(idleAxes(runs));
    warnings.addAll(idleParameters(keys, catalog, runs));
    return new Experiment(
        keys, catalog, List.copyOf(runs), List.copyOf(warnings), keys.path("out"), cache, jobs);
  }

  private static void checkIntervals(Keys keys, List<Run> runs) {
    long total = 0;
    for (Simulation simulation :
        runs.stream().flatMap(run -> run.simulations().stream()).toList()) {
      long interval = simulation.replay().interval();
      for (StreamSpec stream : interval == 0 ? List.<StreamSpec>of() : simulation.streams()) {
        long rows = stream.window().measure().orElse(stream.trace().records().orElse(0)) / interval;
        total += rows;
        if (rows > Intervals.MAX || total > MAX_INTERVALS) {
          throw keys.error(
              "interval",
              "makes more than "
                  + Quantities.format(Intervals.MAX)
                  + " rows for a core or "
                  + Quantities.format(MAX_INTERVALS)
                  + " in all; make it longer");
        }
      }
    }
  }

  /** A file may describe more policies than run, but a flag was meant for this experiment. */
  private static List<String> idleParameters(Keys keys, Catalog catalog, List<Run> runs) {
    Set<String> running = runs.stream().map(run -> run.policy().name()).collect(Collectors.toSet());
    return keys.root().toConfig().getObject("policies").keySet().stream()
        .filter(name -> keys.isFlagged(ConfigUtil.joinPath("policies", name)))
        .filter(name -> !running.contains(catalog.policies().get(name, "--set").name()))
        .sorted()
        .map(name -> "--set policies." + name + " changes nothing, as that policy does not run")
        .toList();
  }

  /** A warning for each axis of the sweep whose values all lead to the same simulations. */
  private static List<String> idleAxes(List<Run> runs) {
    List<String> warnings = new ArrayList<>();
    for (String axis : runs.get(0).sweep().keySet()) {
      Map<String, Set<Simulation>> byValue = new HashMap<>();
      runs.forEach(
          run ->
              byValue
                  .computeIfAbsent(requireNonNull(run.sweep().get(axis)), value -> new HashSet<>())
                  .addAll(run.simulations()));
      if (byValue.size() > 1 && new HashSet<>(byValue.values()).size() == 1) {
        warnings.add("the sweep over " + axis + " changes nothing in these runs");
      }
    }
    return warnings;
  }
}
