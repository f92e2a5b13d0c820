package llcsim.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Builds a {@code results.json}. Each method returns the new run, for a test to change. */
public final class MadeUp {
  static final ObjectMapper JSON = new ObjectMapper();

  private static final long INSTRUCTIONS = 1_000_000;

  final ObjectNode root = JSON.createObjectNode().put("format_version", 1);
  private Map<String, String> point = Map.of();

  /** Every kind of run and study, with seeded random figures. A policy may be "NAME/VARIANT". */
  public static MadeUp random(List<String> workloads, List<String> policies, int mixes) {
    return new MadeUp().addRandom(workloads, policies, mixes);
  }

  public static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(number -> prefix + number).toList();
  }

  public MadeUp addRandom(List<String> workloads, List<String> policies, int mixes) {
    Random random = new Random(root.path("runs").size());
    for (String workload : workloads) {
      for (String policy : policies) {
        boolean lru = policy.equals("lru");
        ObjectNode run =
            single(workload, policy, lru ? 10 : 6 + 5 * random.nextDouble(), speedup(lru, random));
        studies(run).set("victim_rank", JSON.valueToTree(random.ints(17, 1, 99).toArray()));
        if (policy.startsWith("ehc") || policy.equals("hawkeye")) {
          noAverse(run, random.nextInt(50), 100);
        }
      }
      extra("demand-min", workload, 5);
      ObjectNode study = extra("study", workload, 5);
      for (String predictor : List.of("block", "region")) {
        for (String reading : List.of("bypass_ignored", "bypass_as_residency")) {
          hitCounts(study, predictor, reading, 7, random.ints(9, 1, 99).toArray());
        }
      }
    }
    for (String mix : numbered(String.join("+", Collections.nCopies(4, workloads.get(0))), mixes)) {
      for (String policy : policies) {
        mix(mix, policy, speedup(policy.equals("lru"), random));
      }
    }
    return this;
  }

  /** Puts the following runs at a sweep point: key, value, key, value… */
  public MadeUp at(String... keysAndValues) {
    point = new LinkedHashMap<>();
    for (int index = 0; index < keysAndValues.length; index += 2) {
      point.put(keysAndValues[index], keysAndValues[index + 1]);
    }
    return this;
  }

  public ObjectNode single(String workload, String policy, double mpki, double speedup) {
    ObjectNode run = add("runs", workload, policy, "single").put("speedup", speedup);
    addCore(run, mpki, INSTRUCTIONS);
    return run;
  }

  ObjectNode mix(String name, String policy, double speedup) {
    ObjectNode run = add("runs", name, policy, "mix").put("speedup", speedup);
    addCore(run, 1, INSTRUCTIONS);
    addCore(run, 1, INSTRUCTIONS);
    return run;
  }

  /** A run of an LLC access stream, with each core's demand misses. */
  ObjectNode stream(String workload, String policy, int... misses) {
    ObjectNode run = add("runs", workload, policy, "single").putNull("speedup");
    for (int count : misses) {
      run.withArrayProperty("cores").addObject().put("llc_demand_misses", count).putNull("mpki");
    }
    return run;
  }

  ObjectNode unfinished(String workload, String policy, String role, String status) {
    return add("runs", workload, policy, role).put("status", status).put("error", "the cause");
  }

  /** A run of min that only the report uses. */
  ObjectNode extra(String purpose, String workload, double mpki) {
    ObjectNode run = add("study_runs", workload, "min", "single").put("purpose", purpose);
    addCore(run, mpki, INSTRUCTIONS);
    return run;
  }

  static void addCore(ObjectNode run, double mpki, long instructions) {
    run.withArrayProperty("cores")
        .addObject()
        .put("instructions", instructions)
        .put("llc_demand_misses", Math.round(mpki * instructions / 1000))
        .put("mpki", mpki);
  }

  static ObjectNode studies(ObjectNode run) {
    return run.withObjectProperty("studies");
  }

  static void noAverse(ObjectNode run, int without, int requests) {
    run.putObject("statistics").put("no_averse_victim", without).put("victim_requests", requests);
  }

  static void hitCounts(
      ObjectNode run, String predictor, String reading, int unpredicted, int... errors) {
    studies(run)
        .withObjectProperty("hit_counts")
        .withObjectProperty(predictor)
        .putObject(reading)
        .put("unpredicted", unpredicted)
        .set("errors", JSON.valueToTree(errors));
  }

  /** Writes the file and draws its report. */
  public Written report(Path folder) throws IOException {
    JSON.writeValue(Files.createDirectories(folder).resolve("results.json").toFile(), root);
    return Written.by(Report.write(folder));
  }

  private static double speedup(boolean lru, Random random) {
    return lru ? 1 : 0.98 + 0.1 * random.nextDouble();
  }

  private ObjectNode add(String list, String workload, String policy, String role) {
    String[] names = (policy + "/").split("/", -1);
    return root.withArrayProperty(list)
        .addObject()
        .put("workload", workload)
        .put("policy", names[0])
        .put("policy_variant", names[1])
        .put("role", role)
        .put("status", "ok")
        .set("sweep", JSON.valueToTree(point));
  }
}
