package llcsim.runner.experiment;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import llcsim.api.Parameter;
import llcsim.core.config.Keys;
import llcsim.core.support.Suggestions;
import llcsim.core.trace.TraceFile;

/** Reads the workloads that an experiment names, and keeps their names apart. */
final class Workloads {
  private final Map<String, Workload> byName = new LinkedHashMap<>();
  private final Function<Path, TraceFile> opener;
  private final Set<String> warnings;

  Workloads(Function<Path, TraceFile> opener, Set<String> warnings) {
    this.opener = opener;
    this.warnings = warnings;
  }

  /** An item of {@code workloads}: a file, a glob, or an object with a name or SimPoint's files. */
  List<Workload> ofItem(ConfigValue item) {
    if (item instanceof ConfigObject object) {
      ConfigValue simPoints = object.get("simpoints");
      if (simPoints == null || simPoints.valueType() != ConfigValueType.STRING) {
        return List.of(register(named(object), item));
      }
      return new SimPointPrograms(object, warnings)
          .read().stream().map(program -> register(ofProgram(program, item), item)).toList();
    }
    String text = Keys.scalar("a workload", item);
    return Globs.isPattern(text, item)
        ? Globs.expand(text, item).stream().map(path -> ofFile(path, item)).toList()
        : List.of(
            ofFile(
                existing(
                    text,
                    item,
                    text.contains(",") ? "; give each trace on its own, without commas" : ""),
                item));
  }

  /** A member of a mix: a known workload's name, or a trace file. */
  Workload ofNameOrFile(String text, ConfigValue where) {
    Workload named = byName.get(text);
    return named != null
        ? named
        : ofFile(existing(text, where, ", and no workload has that name"), where);
  }

  private Workload ofFile(Path path, ConfigValue where) {
    TraceFile trace = opener.apply(path);
    return register(Workload.of(Workload.nameOf(trace.name()), trace), where);
  }

  private Workload ofProgram(SimPointPrograms.Program program, ConfigValue where) {
    List<Workload.SimPoint> simPoints = new ArrayList<>();
    program
        .weights()
        .forEach(
            (path, weight) ->
                add(
                    program.name(),
                    new Workload.SimPoint(opener.apply(path), weight),
                    where,
                    simPoints));
    return scaled(program.name(), simPoints, where);
  }

  private Workload named(ConfigObject object) {
    Keys.checkFields(object, "a workload", List.of("name"), List.of("trace", "simpoints"));
    String name = Keys.label("a workload", requireNonNull(object.get("name")));
    ConfigValue trace = object.get("trace");
    ConfigValue simPoints = object.get("simpoints");
    if (trace != null && simPoints == null) {
      return Workload.of(name, open(trace));
    }
    if (trace != null || !(simPoints instanceof ConfigList list) || list.isEmpty()) {
      throw Keys.error(
          object,
          "the workload '"
              + name
              + "' needs either trace = FILE, simpoints = [{ trace = FILE, weight = 0.4 }, ...] or simpoints = FILE");
    }
    return weighted(name, list);
  }

  private Workload weighted(String name, ConfigList items) {
    String what = "a SimPoint of '" + name + "'";
    List<Workload.SimPoint> simPoints = new ArrayList<>();
    for (ConfigValue item : items) {
      if (!(item instanceof ConfigObject object)) {
        throw Keys.error(
            item, "the weight of " + what + " is missing; write { trace = FILE, weight = 0.4 }");
      }
      Keys.checkFields(object, what, List.of("trace", "weight"), List.of());
      double weight = weight(what, requireNonNull(object.get("weight")));
      add(
          name,
          new Workload.SimPoint(open(requireNonNull(object.get("trace"))), weight),
          item,
          simPoints);
    }
    return scaled(name, simPoints, items);
  }

  private static void add(
      String name, Workload.SimPoint simPoint, ConfigValue where, List<Workload.SimPoint> others) {
    if (!simPoint.trace().isTimed()) {
      throw Keys.error(
          where,
          simPoint.trace().name() + " is an LLC access stream, which has no CPI or MPKI to weight");
    }
    if (others.stream().anyMatch(other -> other.name().equals(simPoint.name()))) {
      throw Keys.error(
          where, "'" + name + "' has two SimPoints of the same name, '" + simPoint.name() + "'");
    }
    others.add(simPoint);
  }

  private static Workload scaled(
      String name, List<Workload.SimPoint> simPoints, ConfigValue where) {
    double sum = simPoints.stream().mapToDouble(Workload.SimPoint::weight).sum();
    if (sum == 0) {
      throw Keys.error(where, "the weights of '" + name + "' are all 0");
    }
    return new Workload(
        name,
        simPoints.stream()
            .map(each -> new Workload.SimPoint(each.trace(), each.weight() / sum))
            .toList());
  }

  private static double weight(String what, ConfigValue value) {
    String text = Keys.scalar("the weight of " + what, value);
    try {
      return Parameter.ofDouble("weight", 0, 0, 1e18, "").parse(text);
    } catch (IllegalArgumentException e) {
      throw Keys.error(
          value,
          "the weight of " + what + " must be a number that is not negative, not '" + text + "'");
    }
  }

  private TraceFile open(ConfigValue file) {
    return opener.apply(existing(Keys.scalar("a trace", file), file, ""));
  }

  private Path existing(String text, ConfigValue where, String remark) {
    if (text.equals("-")) {
      // Standard input is in no folder.
      return Path.of(text);
    }
    Path path = Keys.inputPath(text, where);
    if (!Files.exists(path)) {
      throw Keys.error(
          where,
          path + ": no such trace file" + remark + Suggestions.didYouMean(text, byName.keySet()));
    }
    return path;
  }

  private Workload register(Workload workload, ConfigValue where) {
    Workload known = byName.putIfAbsent(workload.name(), workload);
    if (known != null && !known.equals(workload)) {
      throw Keys.error(
          where,
          workload.trace().name()
              + " and "
              + known.trace().name()
              + " would both be the workload '"
              + workload.name()
              + "'; rename one, or list it as { name = other, trace = FILE }");
    }
    return workload;
  }
}
