package llcsim.runner.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import llcsim.core.replay.CoreResult;
import llcsim.runner.experiment.Role;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Workload;

/** The tables that end a run: a row for each workload and a column for each policy. */
public final class Summary {
  private final Results results;
  private final List<String> policies;

  public Summary(Results results) {
    this.results = results;
    policies = compared(run -> true).stream().map(run -> run.policy().name()).distinct().toList();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    if (!compared(Run::isTimed).isEmpty()) {
      text.add(
          "MPKI (LLC demand misses per 1000 instructions)\n"
              + table(Run::isTimed, this::mpki)
              + noteOnMin());
      text.add(
          policies.contains(Run.BASELINE) && policies.size() > 1
              ? speedups()
              : "IPC (summed over the cores of a mix)\n" + table(Run::isTimed, this::ipc));
    }
    if (!compared(run -> !run.isTimed()).isEmpty()) {
      text.add(
          "LLC misses of all types (and hit rate)\n" + table(run -> !run.isTimed(), this::misses));
    }
    return text.toString();
  }

  /** Without it, a lower MPKI than MIN's looks like a fault. */
  private String noteOnMin() {
    boolean minimisesAll =
        compared(run -> run.policy().name().equals("min") && run.machine().prefetching()).stream()
            .anyMatch(run -> "all-misses".equalsIgnoreCase(run.policy().values().get("objective")));
    return minimisesAll
        ? "min also minimises prefetch misses; to bound MPKI, --set policies.min.objective=demand-misses\n"
        : "";
  }

  private String speedups() {
    TextTable table = header();
    for (Role role : List.of(Role.SINGLE, Role.MIX)) {
      if (addRows(
              table,
              run -> run.isTimed() && run.role() == role,
              run -> percent(results.speedup(run)))
          > 1) {
        table.add(
            role == Role.SINGLE ? "geomean" : "geomean of mixes",
            policies.stream().map(policy -> percent(results.meanSpeedup(role, policy))));
      }
    }
    return "Speedup over LRU (IPC; weighted speedup for a mix)\n" + table;
  }

  private TextTable table(Predicate<Run> included, Function<Run, String> cell) {
    TextTable table = header();
    addRows(table, included, cell);
    return table;
  }

  private TextTable header() {
    TextTable table = new TextTable();
    table.add("workload", policies.stream());
    return table;
  }

  private int addRows(TextTable table, Predicate<Run> included, Function<Run, String> cell) {
    Map<List<Workload>, List<Run>> rows =
        compared(included).stream()
            .collect(
                Collectors.groupingBy(Run::workloads, LinkedHashMap::new, Collectors.toList()));
    rows.values()
        .forEach(
            runs ->
                table.add(
                    runs.get(0).workload(),
                    runs.stream()
                        .map(
                            run ->
                                results.of(run).isPresent()
                                    ? cell.apply(run)
                                    : run.refusal().map(reason -> "refused").orElse("failed"))));
    return rows.size();
  }

  private List<Run> compared(Predicate<Run> included) {
    return results.experiment().runs().stream()
        .filter(run -> run.role() != Role.SOLO)
        .filter(included)
        .toList();
  }

  private String mpki(Run run) {
    return String.format(
        Locale.ROOT,
        "%.3f",
        1000 * sum(run, core -> core.llc().demandMisses()) / sum(run, CoreResult::instructions));
  }

  private String ipc(Run run) {
    return String.format(Locale.ROOT, "%.4f", sum(run, CoreResult::ipc));
  }

  private String misses(Run run) {
    double hitRate = sum(run, core -> core.llc().hits()) / sum(run, core -> core.llc().accesses());
    return String.format(
        Locale.ROOT, "%.0f (%.1f%%)", sum(run, core -> core.llc().misses()), 100 * hitRate);
  }

  private double sum(Run run, ToDoubleFunction<CoreResult> figure) {
    return results.of(run).orElseThrow().cores().stream().mapToDouble(figure).sum();
  }

  private static String percent(Optional<Double> speedup) {
    return speedup
        .map(ratio -> String.format(Locale.ROOT, "%+.2f%%", 100 * (ratio - 1)))
        .orElse("-");
  }
}
