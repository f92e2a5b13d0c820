package llcsim.runner.experiment;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import llcsim.core.config.Keys;

/** Finds the traces of the programs whose SimPoint files an item of {@code workloads} names. */
final class SimPointPrograms {
  private static final String NAME = "{name}";
  private static final String INTERVAL = "{interval}";
  private static final String CLUSTER = "{cluster}";

  /** The traces that exist, each with its weight as the file gives it. */
  record Program(String name, Map<Path, Double> weights) {}

  private final ConfigObject item;
  private final ConfigValue trace;
  private final String pattern;
  private final Set<String> warnings;

  SimPointPrograms(ConfigObject item, Set<String> warnings) {
    Keys.checkFields(
        item,
        "a workload with SimPoint's files",
        List.of("simpoints", "trace"),
        List.of("name", "weights"));
    this.item = item;
    this.warnings = warnings;
    trace = requireNonNull(item.get("trace"));
    pattern = Keys.scalar("a trace", trace);
    if (!pattern.contains(INTERVAL) && !pattern.contains(CLUSTER)) {
      throw Keys.error(
          trace,
          "trace must say where a SimPoint's {interval} or {cluster} stands in its file's name, as in \"{name}-{interval}B.champsimtrace.xz\"");
    }
  }

  /** Published sets leave out the lightest SimPoints, so a missing trace is only a warning. */
  List<Program> read() {
    List<Program> programs = new ArrayList<>();
    Map<String, Path> withoutTraces = new LinkedHashMap<>();
    for (Path file : simPointFiles()) {
      ConfigValue given = item.get("name");
      String name = given == null ? nameOf(file) : Keys.label("a workload", given);
      List<SimPointFiles.Choice> choices = SimPointFiles.read(file, weightFile(file));
      List<SimPointFiles.Choice> found =
          choices.stream().filter(choice -> Files.exists(traceOf(name, choice))).toList();
      if (found.isEmpty()) {
        withoutTraces.put(name, traceOf(name, choices.get(0)));
        continue;
      }
      if (found.size() < choices.size()) {
        warnOfMissing(name, choices, found);
      }
      Map<Path, Double> weights = new LinkedHashMap<>();
      found.forEach(choice -> weights.put(traceOf(name, choice), choice.weight()));
      programs.add(new Program(name, weights));
    }
    if (programs.isEmpty()) {
      throw Keys.error(
          trace,
          "no SimPoint has a trace; the first would be "
              + withoutTraces.values().iterator().next());
    }
    if (!withoutTraces.isEmpty()) {
      warnings.add(
          "left out, as none of their SimPoints has a trace: "
              + String.join(", ", withoutTraces.keySet()));
    }
    return programs;
  }

  private List<Path> simPointFiles() {
    ConfigValue value = requireNonNull(item.get("simpoints"));
    String text = Keys.scalar("simpoints", value);
    List<Path> files =
        Globs.isPattern(text, value)
            ? Globs.expand(text, value)
            : List.of(Keys.inputPath(text, value));
    if (files.size() > 1
        && (item.containsKey("name") || item.containsKey("weights") || !pattern.contains(NAME))) {
      throw Keys.error(
          value,
          "'"
              + text
              + "' matches the files of "
              + files.size()
              + " programs, so leave out name and weights, and put {name} in trace");
    }
    return files;
  }

  /** Both {@code mcf.simpoints} and {@code mcf/simpoints.out} are mcf's. */
  private static String nameOf(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path folder = whole.resolveSibling("").getFileName();
    return String.valueOf(whole.getFileName()).startsWith("simpoints") && folder != null
        ? folder.toString()
        : Workload.nameOf(whole);
  }

  private Path weightFile(Path simPointFile) {
    ConfigValue given = item.get("weights");
    if (given != null) {
      return Keys.inputPath(Keys.scalar("weights", given), given);
    }
    String name = String.valueOf(simPointFile.getFileName());
    if (!name.contains("simpoints")) {
      throw Keys.error(item, "the weights of " + simPointFile + " are missing; add weights = FILE");
    }
    return simPointFile.resolveSibling(name.replaceFirst("(.*)simpoints", "$1weights"));
  }

  private Path traceOf(String name, SimPointFiles.Choice choice) {
    return Keys.inputPath(
        pattern
            .replace(INTERVAL, Long.toString(choice.interval()))
            .replace(CLUSTER, Long.toString(choice.cluster()))
            .replace(NAME, name),
        trace);
  }

  private void warnOfMissing(
      String name, List<SimPointFiles.Choice> all, List<SimPointFiles.Choice> found) {
    warnings.add(
        String.format(
            Locale.ROOT,
            "%s: the SimPoints with a trace have %.1f%% of the weight, and stand for all of it; there is none for interval %s",
            name,
            100 * weightOf(found) / weightOf(all),
            all.stream()
                .filter(choice -> !found.contains(choice))
                .map(choice -> Long.toString(choice.interval()))
                .collect(Collectors.joining(", "))));
  }

  private static double weightOf(List<SimPointFiles.Choice> choices) {
    return choices.stream().mapToDouble(SimPointFiles.Choice::weight).sum();
  }
}
