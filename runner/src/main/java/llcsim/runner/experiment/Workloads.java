package llcsim.runner.experiment;

import com.typesafe.config.ConfigValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import llcsim.core.config.Keys;
import llcsim.core.machine.Window;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Suggestions;
import llcsim.core.trace.TraceFile;

/** Opens the traces that an experiment names, each once, and keeps their names apart. */
final class Workloads {
  private final Map<String, Workload> byName = new LinkedHashMap<>();
  private final Traces traces;
  private final Window window;

  Workloads(Traces traces, Window window) {
    this.traces = traces;
    this.window = window;
  }

  /** The workload of a trace file. */
  Workload ofFile(String text, ConfigValue where) {
    Path path = Keys.inputPath(text, where);
    if (!Files.exists(path)) {
      throw Keys.error(
          where, path + ": no such trace file" + Suggestions.didYouMean(text, byName.keySet()));
    }
    String name = Workload.nameOf(path);
    Workload known = byName.get(name);
    if (known == null) {
      TraceFile trace = traces.open(path, window.end());
      trace.records().ifPresent(length -> window.checkFits(path, length, trace.unit()));
      known = new Workload(name, trace);
      byName.put(name, known);
    } else if (!isSameFile(known.trace().path(), path)) {
      throw Keys.error(
          where,
          path
              + " and "
              + known.trace().path()
              + " would both be the workload '"
              + name
              + "'; rename one, or link to it under another name");
    }
    return known;
  }

  /** A member of a mix: a known workload's name, or a trace file. */
  Workload ofNameOrFile(String text, ConfigValue where) {
    Workload named = byName.get(text);
    return named != null ? named : ofFile(text, where);
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException e) {
      throw BadInputException.of(second, e);
    }
  }
}
