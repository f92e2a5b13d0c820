package llcsim.report.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import llcsim.core.support.BadInputException;

/** Reads {@code results.json}. Fields that it does not know are ignored. */
public final class ResultsReader {
  private static final int FORMAT_VERSION = 1;
  private static final List<String> ROLES = List.of("single", "mix", "solo");
  private static final List<String> STATUSES = List.of("ok", "failed", "refused");
  private static final List<String> PURPOSES = List.of("demand-min", "study");

  private final List<Run> runs = new ArrayList<>();
  private final Map<Run.Key, Run> byKey = new HashMap<>();
  private final Map<List<String>, String> mixNames = new HashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  private ResultsReader() {}

  public static Results read(Path file) {
    Field root = JsonFile.read(file);
    if (!root.isObject() || !root.get("format_version").isPresent()) {
      throw new BadInputException(file + ": not llcsim's results: it has no format_version");
    }

    checkVersion(root);
    ResultsReader reader = new ResultsReader();
    for (Field run : root.get("runs").required().elements()) {
      reader.add(run, run.get("role").oneOf(ROLES));
    }
    if (reader.runs.isEmpty()) {
      throw root.get("runs").fault("is empty");
    }
    for (Field run : root.get("study_runs").elements()) {
      reader.add(run, run.get("purpose").oneOf(PURPOSES));
    }
    Provenance provenance =
        new Provenance(
            root.get("llcsim_version").text(),
            root.get("config").flattened(),
            rows(root.get("inputs")),
            rows(root.get("plugins")));
    return new Results(reader.runs, reader.byKey, root.get("warnings").texts(), provenance);
  }

  private static void checkVersion(Field root) {
    Field field = root.get("format_version");
    double version = field.number();
    if (version != FORMAT_VERSION) {
      throw field.fault(
          "is "
              + field.shown()
              + ", but this llcsim reads format_version "
              + FORMAT_VERSION
              + (version > FORMAT_VERSION ? "; use a newer llcsim" : ""));
    }
  }

  private static List<Map<String, String>> rows(Field list) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (Field row : list.elements()) {
      rows.add(row.flattened());
    }
    return rows;
  }

  private void add(Field field, String roleWord) {
    Role role = Role.valueOf(roleWord.toUpperCase(Locale.ROOT).replace('-', '_'));
    String workload = field.get("workload").required().text();
    Series series =
        role == Role.DEMAND_MIN
            ? Series.MIN
            : new Series(field.get("policy").required().text(), field.get("policy_variant").text());
    Run.Key key =
        new Run.Key(
            role,
            new Point(field.get("sweep").flattened()),
            role == Role.MIX ? mixName(workload, field.get("traces").texts()) : workload,
            series);
    Run run = readRun(key, field);
    runs.add(run);
    // Mixes of different sizes each have their own baselines.
    if (role != Role.SOLO && byKey.put(key, run) != null) {
      throw field.fault("repeats an earlier run of " + series.label() + " on " + workload);
    }
  }

  /** The mixes [a+b, c] and [a, b+c] have one name in the file. */
  private String mixName(String name, List<String> members) {
    List<String> identity = new ArrayList<>(members);
    identity.add(name);
    return mixNames.computeIfAbsent(
        identity,
        unnamed -> {
          int number = namesakes.merge(name, 1, Integer::sum);
          return number == 1 ? name : name + " (" + number + ")";
        });
  }

  private static Run readRun(Run.Key key, Field run) {
    Run.Status status =
        Run.Status.valueOf(run.get("status").oneOf(STATUSES).toUpperCase(Locale.ROOT));
    if (status == Run.Status.FAILED && run.get("not_run").isTrue()) {
      status = Run.Status.NOT_RUN;
    }
    List<Field> cores = run.get("cores").elements();
    if (status == Run.Status.OK && cores.isEmpty()) {
      throw run.get("cores").fault("is missing or empty, but the status is ok");
    }
    double demandMisses = 0;
    double instructions = 0;
    for (Field core : cores) {
      demandMisses += core.get("llc_demand_misses").required().number();
      instructions += core.get("instructions").number();
    }
    // For weighted SimPoints the counts are rounded, and only mpki is exact.
    double mpki =
        cores.size() == 1 ? cores.get(0).get("mpki").number() : 1000 * demandMisses / instructions;
    return new Run(
        key,
        status,
        run.get("error").text(),
        mpki,
        demandMisses,
        run.get("speedup").number(),
        run.get("storage_bits").numberIfUsable(),
        key.series().policy().equals(Series.MIN.policy())
            && run.get("parameters").get("objective").text().equalsIgnoreCase("demand-misses"),
        Studies.read(run));
  }
}
