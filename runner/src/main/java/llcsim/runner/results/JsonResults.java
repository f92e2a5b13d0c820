package llcsim.runner.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.ConfigRenderOptions;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalInt;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.core.plugin.ApiCheck;
import llcsim.core.plugin.Configured;
import llcsim.core.plugin.Registry;
import llcsim.core.replay.RunResult;
import llcsim.core.trace.TraceFile;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Role;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.RunOutcome;
import llcsim.runner.experiment.Workload;

/** {@code results.json}: every figure, and all that is needed to get it again. */
final class JsonResults {
  /** They change no result, and would make equal experiments' files differ. */
  private static final List<String> UNRECORDED_KEYS = List.of("out", "cache", "jobs");

  private final ObjectMapper mapper = new ObjectMapper();
  private final Results results;
  private final Experiment experiment;

  JsonResults(Results results) {
    this.results = results;
    experiment = results.experiment();
  }

  void write(Writer out) throws IOException {
    ObjectNode root = mapper.createObjectNode();
    root.put("format_version", Results.FORMAT_VERSION);
    root.put("llcsim_version", ApiCheck.version());
    root.set("config", configuration());
    experiment
        .workloads()
        .forEach(workload -> addInput(root.withArrayProperty("inputs").addObject(), workload));
    addPlugins(root.putArray("plugins"));
    addSummary(root.putArray("summary"));
    root.set("warnings", mapper.valueToTree(results.warnings()));
    results
        .outcomes()
        .forEach(outcome -> addRun(root.withArrayProperty("runs").addObject(), outcome));
    out.write(mapper.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n");
  }

  /** The resolved keys, with every parameter of every provider, set or not. */
  private JsonNode configuration() throws IOException {
    ObjectNode config =
        (ObjectNode)
            mapper.readTree(experiment.keys().root().render(ConfigRenderOptions.concise()));
    config.remove(UNRECORDED_KEYS);
    for (Registry<?> registry : experiment.catalog().registries()) {
      ObjectNode section = config.putObject(registry.kind().section());
      registry.all().forEach(entry -> section.set(entry.name(), parameters(entry)));
    }
    return config;
  }

  private ObjectNode parameters(Configured<?> entry) {
    ObjectNode node = mapper.createObjectNode();
    for (Parameter<?> parameter : entry.provider().parameters()) {
      Object value = entry.get(parameter);
      Object plain =
          value instanceof OptionalInt chosen && chosen.isPresent()
              ? (Object) chosen.getAsInt()
              : value;
      node.set(
          parameter.name(),
          mapper.valueToTree(
              plain instanceof Number || plain instanceof Boolean
                  ? plain
                  : entry.values().get(parameter.name())));
    }
    return node;
  }

  private void addInput(ObjectNode node, Workload workload) {
    TraceFile trace = workload.trace();
    node.put("workload", workload.name())
        .put("path", trace.path().toString())
        .put("format", trace.format().name())
        .put("unit", trace.unit());
    results
        .streamOf(workload)
        .ifPresent(
            stream ->
                node.put("sha256", trace.sha256())
                    .put("warmup", stream.warmup())
                    .put("measure", stream.length() - stream.warmup())
                    .put("wraps", stream.wraps()));
  }

  private void addPlugins(ArrayNode plugins) {
    for (Registry<?> registry : experiment.catalog().registries()) {
      registry.all().stream()
          .filter(entry -> !entry.provenance().isBuiltIn())
          .forEach(
              entry ->
                  plugins
                      .addObject()
                      .put("kind", entry.kind().noun())
                      .put("name", entry.name())
                      .put("path", entry.provenance().location())
                      .put("sha256", entry.provenance().sha256()));
    }
  }

  private void addSummary(ArrayNode summary) {
    for (Role role : List.of(Role.SINGLE, Role.MIX)) {
      experiment.runs().stream()
          .map(run -> run.policy().name())
          .distinct()
          .forEach(
              policy ->
                  results
                      .meanSpeedup(role, policy)
                      .ifPresent(
                          mean ->
                              summary
                                  .addObject()
                                  .put("role", role.toString())
                                  .put("policy", policy)
                                  .put("variant", "")
                                  .put("speedup", mean)));
    }
  }

  private void addRun(ObjectNode node, RunOutcome outcome) {
    Run run = outcome.run();
    node.setAll(mapper.<ObjectNode>valueToTree(Columns.identity(run)));
    node.set("traces", mapper.valueToTree(run.workloads().stream().map(Workload::name).toList()));
    node.put("status", outcome.status());
    outcome
        .failure()
        .map(Failure::message)
        .or(run::refusal)
        .ifPresent(reason -> node.put("error", reason));
    node.setAll(mapper.<ObjectNode>valueToTree(Columns.comparisons(results, run)));
    Geometry llc = run.machine().llc().geometry();
    node.put("llc_sets", llc.sets())
        .put("llc_ways", llc.ways())
        .put("dram_channels", run.machine().dram().channels());
    node.set("parameters", parameters(run.policy()));
    outcome.result().ifPresent(result -> addResult(node, result));
  }

  private void addResult(ObjectNode node, RunResult result) {
    node.put(
        "storage_bits", result.storageBits().isPresent() ? result.storageBits().getAsLong() : null);
    node.put("llc_lines_valid_at_start", result.occupiedAtStart());
    ObjectNode statistics = node.putObject("statistics");
    result
        .statistics()
        .forEach(
            statistic -> statistics.set(statistic.name(), mapper.valueToTree(statistic.value())));
    ArrayNode cores = node.putArray("cores");
    for (int core = 0; core < result.cores().size(); core++) {
      cores.add(mapper.<JsonNode>valueToTree(Columns.ofCore(core, result.cores().get(core))));
    }
  }
}
