package llcsim.runner.experiment;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import llcsim.api.Parameter;
import llcsim.core.config.Keys;
import llcsim.core.support.Suggestions;
import llcsim.core.trace.TraceFile;

/** Reads the workloads that an experiment names, and keeps their names apart. */
final class Workloads {
  private final Map<String, Workload> byName = new LinkedHashMap<>();
  private final Function<Path, TraceFile> opener;

  Workloads(Function<Path, TraceFile> opener) {
    this.opener = opener;
  }

  /** An item of {@code workloads}: a file, a glob, or an object with a name. */
  List<Workload> ofItem(ConfigValue item) {
    if (item instanceof ConfigObject object) {
      return List.of(register(named(object), item));
    }
    String text = Keys.scalar("a workload", item);
    return Globs.isGlob(text) && !Files.exists(Keys.inputPath(text, item))
        ? Globs.expand(text, item).stream().map(path -> ofFile(path, item)).toList()
        : List.of(ofFile(existing(text, item), item));
  }

  /** A member of a mix: a known workload's name, or a trace file. */
  Workload ofNameOrFile(String text, ConfigValue where) {
    Workload named = byName.get(text);
    return named != null ? named : ofFile(existing(text, where), where);
  }

  private Workload ofFile(Path path, ConfigValue where) {
    return register(Workload.of(Workload.nameOf(path), opener.apply(path)), where);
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
              + "' needs either trace = FILE or simpoints = [{ trace = FILE, weight = 0.4 }, ...]");
    }
    return weighted(name, list);
  }

  private Workload weighted(String name, ConfigList items) {
    String what = "a SimPoint of '" + name + "'";
    Map<TraceFile, Double> weights = new LinkedHashMap<>();
    for (ConfigValue item : items) {
      if (!(item instanceof ConfigObject object)) {
        throw Keys.error(
            item, "the weight of " + what + " is missing; write { trace = FILE, weight = 0.4 }");
      }
      Keys.checkFields(object, what, List.of("trace", "weight"), List.of());
      double weight = weight(what, requireNonNull(object.get("weight")));
      TraceFile trace = open(requireNonNull(object.get("trace")));
      if (!trace.isTimed()) {
        throw Keys.error(
            item, trace.path() + " is an LLC access stream, which has no CPI or MPKI to weight");
      }
      if (weights.keySet().stream()
          .anyMatch(other -> Workload.nameOf(other.path()).equals(Workload.nameOf(trace.path())))) {
        throw Keys.error(
            item,
            "'"
                + name
                + "' has two SimPoints of the same name, '"
                + Workload.nameOf(trace.path())
                + "'");
      }
      weights.put(trace, weight);
    }
    double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    if (sum == 0) {
      throw Keys.error(items, "the weights of '" + name + "' are all 0");
    }
    return new Workload(
        name,
        weights.entrySet().stream()
            .map(entry -> new Workload.SimPoint(entry.getKey(), entry.getValue() / sum))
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
    return opener.apply(existing(Keys.scalar("a trace", file), file));
  }

  private Path existing(String text, ConfigValue where) {
    if (text.equals(TraceOpener.STANDARD_INPUT)) {
      return Path.of(text);
    }
    Path path = Keys.inputPath(text, where);
    if (!Files.exists(path)) {
      throw Keys.error(
          where, path + ": no such trace file" + Suggestions.didYouMean(text, byName.keySet()));
    }
    return path;
  }

  private Workload register(Workload workload, ConfigValue where) {
    Workload known = byName.putIfAbsent(workload.name(), workload);
    if (known != null && !known.equals(workload)) {
      throw Keys.error(
          where,
          workload.trace().path()
              + " and "
              + known.trace().path()
              + " would both be the workload '"
              + workload.name()
              + "'; rename one, or list it as { name = other, trace = FILE }");
    }
    return workload;
  }
}
