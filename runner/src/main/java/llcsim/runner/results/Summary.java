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
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.experiment.Role;
import llcsim.runner.experiment.Run;

/** The tables that end a run: a row for each workload and a column for each policy. */
public final class Summary {
  /** With more, the tables are turned, so that a row is a policy. */
  private static final int MAX_COLUMNS = 12;

  /** With more, the tables show only the mixes' mean. */
  private static final int MAX_MIXES = 20;

  private final Results results;
  private final Map<Results.Series, Double> means;

  /** The runs of one point of the sweep. */
  private final List<RunOutcome> compared;

  private final List<String> contenders;
  private final boolean showsMixes;

  private Summary(Results results, Map<Results.Series, Double> means, List<RunOutcome> compared) {
    this.results = results;
    this.means = means;
    this.compared = compared;
    contenders =
        compared.stream().map(outcome -> outcome.run().contender().label()).distinct().toList();
    showsMixes = !hasSpeedups() || rows(run -> run.role() == Role.MIX).size() <= MAX_MIXES;
  }

  /** The tables of each point of the sweep. */
  public static String of(Results results) {
    Map<Results.Series, Double> means = results.meanSpeedups();
    return results.asked().stream()
        .filter(outcome -> outcome.run().role() != Role.SOLO)
        .collect(
            Collectors.groupingBy(
                outcome -> outcome.run().point(), LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            point ->
                (point.getKey().isEmpty() ? "" : "== " + TextTable.printable(point.getKey()) + "\n")
                    + new Summary(results, means, point.getValue()).tables())
        .collect(Collectors.joining("\n"));
  }

  private String tables() {
    StringJoiner text = new StringJoiner("\n");
    if (!rows(this::isShown).isEmpty()) {
      text.add(
          "MPKI (LLC demand misses per 1000 instructions)\n"
              + table(this::isShown, Summary::mpki)
              + noteOnMin());
    }
    if (!rows(Run::isTimed).isEmpty()) {
      text.add(
          hasSpeedups()
              ? speedups()
              : "IPC (summed over the cores of a mix)\n" + table(Run::isTimed, Summary::ipc));
    }
    if (!rows(run -> !run.isTimed()).isEmpty()) {
      text.add(
          "LLC misses of all types (and hit rate)\n"
              + table(run -> !run.isTimed(), Summary::misses));
    }
    return text.toString();
  }

  private boolean hasSpeedups() {
    return contenders.contains(Run.BASELINE) && contenders.size() > 1;
  }

  private boolean isShown(Run run) {
    return run.isTimed() && (showsMixes || run.role() != Role.MIX);
  }

  /** Without it, a lower MPKI than MIN's looks like a fault. */
  private String noteOnMin() {
    boolean minimisesAll =
        compared.stream()
            .map(RunOutcome::run)
            .anyMatch(
                run ->
                    run.policy().name().equals("min")
                        && run.machine().prefetching()
                        && "all-misses".equalsIgnoreCase(run.policy().values().get("objective")));
    return minimisesAll
        ? "min also minimises prefetch misses; to bound MPKI, --set policies.min.objective=demand-misses\n"
        : "";
  }

  private String speedups() {
    TextTable table = header();
    for (Role role : List.of(Role.SINGLE, Role.MIX)) {
      addRows(
          table,
          run -> isShown(run) && run.role() == role,
          outcome -> percent(results.speedup(outcome)));
      List<List<RunOutcome>> rows = rows(run -> run.isTimed() && run.role() == role);
      if (rows.size() > 1) {
        table.add(
            role == Role.SINGLE
                ? "geomean"
                : "geomean of " + (showsMixes ? "" : rows.size() + " ") + "mixes",
            rows.get(0).stream()
                .map(
                    outcome ->
                        percent(Optional.ofNullable(means.get(Results.Series.of(outcome.run()))))));
      }
    }
    return "Speedup over LRU (IPC; weighted speedup for a mix)\n" + turned(table);
  }

  private TextTable table(Predicate<Run> included, Function<RunOutcome, String> cell) {
    TextTable table = header();
    addRows(table, included, cell);
    return turned(table);
  }

  private TextTable turned(TextTable table) {
    return contenders.size() > MAX_COLUMNS ? table.transposed() : table;
  }

  private TextTable header() {
    TextTable table = new TextTable(1);
    table.add(contenders.size() > MAX_COLUMNS ? "policy" : "workload", contenders.stream());
    return table;
  }

  private void addRows(
      TextTable table, Predicate<Run> included, Function<RunOutcome, String> cell) {
    rows(included)
        .forEach(
            row ->
                table.add(
                    row.get(0).run().workload(),
                    row.stream()
                        .map(
                            outcome ->
                                outcome.result().isPresent()
                                    ? cell.apply(outcome)
                                    : Results.wasNotRun(outcome) ? "not run" : outcome.status())));
  }

  private List<List<RunOutcome>> rows(Predicate<Run> included) {
    return List.copyOf(
        compared.stream()
            .filter(outcome -> included.test(outcome.run()))
            .collect(
                Collectors.groupingBy(
                    outcome -> outcome.run().mix(), LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private static String mpki(RunOutcome outcome) {
    return String.format(
        Locale.ROOT,
        "%.3f",
        sum(outcome, core -> core.mpki() * core.instructions())
            / sum(outcome, CoreResult::instructions));
  }

  private static String ipc(RunOutcome outcome) {
    return String.format(Locale.ROOT, "%.4f", sum(outcome, CoreResult::ipc));
  }

  private static String misses(RunOutcome outcome) {
    double hitRate =
        sum(outcome, core -> core.llc().hits()) / sum(outcome, core -> core.llc().accesses());
    return String.format(
        Locale.ROOT, "%.0f (%.1f%%)", sum(outcome, core -> core.llc().misses()), 100 * hitRate);
  }

  private static double sum(RunOutcome outcome, ToDoubleFunction<CoreResult> figure) {
    return outcome.result().orElseThrow().cores().stream().mapToDouble(figure).sum();
  }

  private static String percent(Optional<Double> speedup) {
    return speedup
        .map(ratio -> String.format(Locale.ROOT, "%+.2f%%", 100 * (ratio - 1)))
        .orElse("-");
  }
}
