package llcsim.runner.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.core.plugin.ApiCheck;
import llcsim.core.plugin.Configured;
import llcsim.core.plugin.Registry;
import llcsim.core.replay.RunResult;
import llcsim.core.study.Tally;
import llcsim.core.trace.TraceFile;
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Purpose;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Workload;
import org.jspecify.annotations.Nullable;

/** {@code results.json}: every figure, and all that is needed to get it again. */
final class JsonResults {
  /** They change no result, and would make equal experiments' files differ. */
  private static final List<String> UNRECORDED_KEYS =
      List.of("out", "cache", "cache-limit", "jobs", "executor", "slurm");

  private final Results results;
  private final Experiment experiment;

  JsonResults(Results results) {
    this.results = results;
    experiment = results.experiment();
  }

  /** Each run is put into words as it is written, so the heap never holds the whole file. */
  void write(Writer out) throws IOException {
    Map<String, @Nullable Object> root = new LinkedHashMap<>();
    root.put("format_version", Results.FORMAT_VERSION);
    root.put("llcsim_version", ApiCheck.version());
    root.put("config", configuration());
    root.put(
        "inputs",
        experiment.workloads().stream()
            .flatMap(
                workload ->
                    workload.simPoints().stream()
                        .map(simPoint -> input(workload, simPoint.trace())))
            .distinct());
    root.put(
        "plugins",
        experiment.catalog().registries().stream()
            .flatMap(registry -> registry.all().stream())
            .filter(entry -> !entry.provenance().isBuiltIn())
            .map(JsonResults::plugin));
    root.put(
        "summary",
        results.meanSpeedups().entrySet().stream()
            .map(mean -> mean(mean.getKey(), mean.getValue())));
    root.put("warnings", results.warnings());
    root.put("runs", results.asked().stream().map(this::run));
    root.put(
        "study_runs",
        results.outcomes().stream()
            .filter(outcome -> outcome.run().purpose() != Purpose.RESULT)
            .map(this::run));
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      write(root, json);
      json.writeRaw('\n');
    }
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      write(items.stream(), json);
    } else if (value instanceof Stream<?> items) {
      json.writeStartArray();
      for (Iterator<?> each = items.iterator(); each.hasNext(); ) {
        write(each.next(), json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  /** The resolved keys, with every parameter of every provider, set or not. */
  private Map<String, Object> configuration() {
    Map<String, Object> config = sorted(experiment.keys().root().unwrapped());
    UNRECORDED_KEYS.forEach(config::remove);
    for (Registry<?> registry : experiment.catalog().registries()) {
      Map<String, Object> section = new LinkedHashMap<>();
      registry.all().forEach(entry -> section.put(entry.name(), parameters(entry)));
      config.put(registry.kind().section(), section);
    }
    return config;
  }

  private static Map<String, Object> sorted(Map<?, ?> section) {
    Map<String, Object> sorted = new TreeMap<>();
    section.forEach(
        (key, value) ->
            sorted.put(key.toString(), value instanceof Map<?, ?> inner ? sorted(inner) : value));
    return sorted;
  }

  private static Map<String, @Nullable Object> parameters(Configured<?> entry) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : entry.provider().parameters()) {
      Object value = entry.get(parameter);
      Object plain =
          value instanceof OptionalInt chosen && chosen.isPresent()
              ? (Object) chosen.getAsInt()
              : value;
      values.put(
          parameter.name(),
          plain instanceof Number || plain instanceof Boolean
              ? plain
              : entry.values().get(parameter.name()));
    }
    return values;
  }

  private Map<String, Object> input(Workload workload, TraceFile trace) {
    Map<String, Object> input = new LinkedHashMap<>();
    input.put("workload", workload.name());
    input.put("path", trace.path().toString());
    input.put("format", trace.format().name());
    input.put("unit", trace.unit());
    results
        .extentOf(trace)
        .ifPresent(
            extent -> {
              input.put("sha256", results.checksumOf(trace));
              input.putAll(window(extent));
            });
    return input;
  }

  private static Map<String, Object> window(RunResult.Extent extent) {
    Map<String, Object> window = new LinkedHashMap<>();
    window.put("warmup", extent.warmup());
    window.put("measure", extent.measure());
    window.put("wraps", extent.wraps());
    return window;
  }

  private static Map<String, Object> plugin(Configured<?> entry) {
    Map<String, Object> plugin = new LinkedHashMap<>();
    plugin.put("kind", entry.kind().noun());
    plugin.put("name", entry.name());
    plugin.put("path", entry.provenance().location());
    plugin.put("sha256", entry.provenance().sha256());
    return plugin;
  }

  private static Map<String, Object> mean(Results.Series series, double speedup) {
    Map<String, Object> mean = new LinkedHashMap<>();
    mean.put("role", series.role().toString());
    mean.put("policy", series.policy());
    mean.put("variant", series.variant());
    mean.put("speedup", speedup);
    return mean;
  }

  private Map<String, @Nullable Object> run(RunOutcome outcome) {
    Run run = outcome.run();
    Map<String, @Nullable Object> fields = Columns.identity(run);
    fields.put("policy_variant", run.contender().variant());
    fields.put("sweep", run.sweep());
    if (run.purpose() != Purpose.RESULT) {
      fields.put("purpose", run.purpose().toString());
    }
    fields.put("traces", run.mix().members().stream().map(Workload::name));
    fields.put("status", outcome.status());
    // Version 1 has no other status for it, and its readers know no new one.
    if (Results.wasNotRun(outcome)) {
      fields.put("not_run", true);
    }
    outcome
        .failure()
        .map(Failure::message)
        .or(run::refusal)
        .ifPresent(reason -> fields.put("error", reason));
    fields.putAll(Columns.comparisons(results, outcome));
    Geometry llc = run.machine().llc().geometry();
    fields.put(
        "llc_sets", outcome.result().map(result -> result.occupancy().sets()).orElse(llc.sets()));
    fields.put("llc_ways", llc.ways());
    fields.put("dram_channels", run.machine().dram().channels());
    fields.put("parameters", parameters(run.policy()));
    outcome.result().ifPresent(result -> addResult(fields, result));
    if (outcome.result().isPresent() && !run.simPoints().isEmpty()) {
      fields.put(
          "simpoints",
          IntStream.range(0, outcome.parts().size())
              .mapToObj(i -> simPoint(run.simPoints().get(i), outcome.parts().get(i))));
    }
    return fields;
  }

  private static void addResult(Map<String, @Nullable Object> fields, RunResult result) {
    fields.put(
        "storage_bits", result.storageBits().isPresent() ? result.storageBits().getAsLong() : null);
    fields.put("llc_lines_valid_at_start", result.occupancy().atStart());
    fields.put("windows", result.extents().stream().map(JsonResults::window));
    Map<String, Object> statistics = new LinkedHashMap<>();
    result.statistics().forEach(statistic -> statistics.put(statistic.name(), statistic.value()));
    fields.put("statistics", statistics);
    if (!result.studies().isEmpty()) {
      fields.put("studies", studies(result.studies(), 0));
    }
    fields.put(
        "cores",
        IntStream.range(0, result.cores().size())
            .mapToObj(core -> Columns.ofCore(core, result.cores().get(core))));
  }

  /** Nests tallies by the levels of their names, from this one down. */
  private static Object studies(List<Tally> tallies, int level) {
    Tally first = tallies.get(0);
    if (first.name().split("/", -1).length == level) {
      List<Number> counts =
          first.counts().stream()
              .map(count -> count == Math.rint(count) ? (Number) count.longValue() : count)
              .toList();
      return counts.size() == 1 ? counts.get(0) : counts;
    }
    Map<String, Object> nested = new LinkedHashMap<>();
    tallies.stream()
        .collect(
            Collectors.groupingBy(
                tally -> tally.name().split("/", -1)[level],
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach((name, group) -> nested.put(name, studies(group, level + 1)));
    return nested;
  }

  private static Map<String, Object> simPoint(Workload.SimPoint simPoint, RunResult result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("trace", simPoint.name());
    fields.put("weight", simPoint.weight());
    fields.putAll(window(result.extents().get(0)));
    fields.put("core", Columns.ofCore(0, result.cores().get(0)));
    return fields;
  }
}
