package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Agreement with other simulators' figures. It prints the tables of docs/validation.md. */
@Tag("acceptance")
class ReferenceTest extends CommandLineFixture {
  private static final Path SHARED = HOME.resolve(System.getProperty("llcsim.shared", "../shared"));
  private static final List<String> TRACES =
      List.of("bzip2", "flow", "glpk", "perl", "sphinx", "xalan");
  private static final List<String> RIVALS = List.of("drrip", "ship", "mpppb", "hawkeye", "ehc");

  /** One cache for all tests, so that each trace is distilled once for each machine. */
  @TempDir static Path cache;

  private final List<Map<String, String>> crc2 =
      table(SHARED.resolve("reference/crc2-results.tsv"), "\t");

  @Test
  void everyPolicyHasTheExactHitsOnTheSpecStreams() {
    List<Map<String, String>> references =
        table(SHARED.resolve("reference/spec-llc-hits.tsv"), "\t");
    List<String> policies =
        references.get(0).keySet().stream()
            .filter(column -> !List.of("file", "cores", "accesses").contains(column))
            .toList();
    assertThat(policies).hasSize(11);
    for (Map<String, String> reference : references) {
      Reply reply =
          run(
                  "--trace",
                  SHARED.resolve(reference.get("file")),
                  "--policy",
                  String.join(",", policies))
              .expectDone();
      assertThat(reply.column("llc_hits"))
          .as(reference.get("file"))
          .isEqualTo(policies.stream().map(reference::get).toList());
      assertThat(reply.column("llc_accesses")).containsOnly(reference.get("accesses"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void lruAgreesWithTheCrc2Simulator(int config) {
    Reply reply = simulate(config, allTraces(), "--policy", "lru");
    double total = 0;
    for (String trace : TRACES) {
      Map<String, String> ours = reply.row(trace, "lru", 0);
      Map<String, String> theirs = reference(config, trace, "lru", 0);
      print(
          "| %d | %s | %.4f | %.4f | %+.1f%% | %+.1f%% | %+.1f%% |",
          config,
          trace,
          number(ours, "ipc"),
          number(theirs, "ipc"),
          excess(ours, theirs, "ipc"),
          excess(ours, theirs, "llc_accesses"),
          excess(ours, theirs, "llc_misses"));
      assertThat(List.of(excess(ours, theirs, "llc_accesses"), excess(ours, theirs, "llc_misses")))
          .allSatisfy(error -> assertThat(error).isBetween(-3.0, 3.0));
      total += Math.abs(excess(ours, theirs, "ipc"));
    }
    print("configuration %d: mean IPC error %.1f%%", config, total / TRACES.size());
    assertThat(total / TRACES.size()).isLessThan(5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void speedupsAgreeWithTheCrc2Simulator(boolean emptyWaysFirst) {
    Reply reply = simulate(2, allTraces(), "--set", "llc.fill-empty-ways-first=" + emptyWaysFirst);
    double total = 0;
    for (String trace : TRACES) {
      StringJoiner line = new StringJoiner(" | ", "| " + trace + " | ", " |");
      for (String policy : RIVALS) {
        double ours = excess(reply.row(trace, policy, 0), reply.row(trace, "lru", 0), "ipc");
        double theirs =
            excess(reference(2, trace, policy, 0), reference(2, trace, "lru", 0), "ipc");
        line.add(String.format(Locale.ROOT, "%+.2f / %+.2f", ours, theirs));
        total += Math.abs(ours - theirs);
      }
      print("%s", line);
    }
    double mean = total / (TRACES.size() * RIVALS.size());
    print(
        "empty ways first = %b: mean speedup error %.2f points; %s",
        emptyWaysFirst,
        mean,
        reply.out().lines().filter(line -> line.startsWith("geomean")).toList());
    assertThat(mean).isLessThan(1);
  }

  @Test
  void theMixAgreesWithTheCrc2Simulator() {
    List<String> mix = List.of("flow", "sphinx", "xalan", "glpk");
    String name = String.join("+", mix);
    Reply reply =
        simulate(
            4,
            List.of(
                "--mix",
                mix.stream().map(trace -> path(trace).toString()).collect(Collectors.joining(","))),
            "--policy",
            "lru,hawkeye");
    double total = 0;
    for (String policy : List.of("lru", "hawkeye")) {
      double[] errors =
          IntStream.range(0, 4)
              .mapToDouble(
                  core ->
                      excess(
                          reply.row(name, policy, core), reference(4, name, policy, core), "ipc"))
              .toArray();
      print(
          "| %s | %+.1f%% | %+.1f%% | %+.1f%% | %+.1f%% |",
          policy, errors[0], errors[1], errors[2], errors[3]);
      total += Arrays.stream(errors).map(Math::abs).sum();
    }
    print("mix: mean IPC error %.1f%%", total / 8);
    assertThat(total / 8).isLessThan(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"crc2-config1", "crc2-config2"})
  void replayAgreesWithDirectMode(String preset) {
    List<BothModes> runs =
        TRACES.parallelStream()
            .map(trace -> BothModes.of(path(trace), cache, preset(preset), "15M", "30M"))
            .toList();
    print(
        "| %s | %s |",
        preset,
        runs.stream()
            .map(
                run ->
                    String.format(
                        Locale.ROOT,
                        "%+.2f%%",
                        100 * (run.replayed().ipc() / run.direct().ipc() - 1)))
            .collect(Collectors.joining(" | ")));
    runs.forEach(BothModes::expectAgreement);
  }

  private Reply simulate(int config, List<Object> workloads, String flag, String value) {
    return run(
            preset("crc2-config" + config),
            workloads,
            flag,
            value,
            "--warmup",
            "15M",
            "--measure",
            "30M",
            "--cache",
            cache)
        .expectDone();
  }

  private Map<String, String> reference(int config, String workload, String policy, int core) {
    List<String> key = List.of("" + config, workload, policy, "" + core);
    return crc2.stream()
        .filter(
            row ->
                Stream.of("config", "workload", "policy", "core")
                    .map(row::get)
                    .toList()
                    .equals(key))
        .findFirst()
        .orElseThrow();
  }

  private static List<Object> allTraces() {
    return TRACES.stream().flatMap(trace -> Stream.<Object>of("--trace", path(trace))).toList();
  }

  private static Path path(String trace) {
    return SHARED.resolve("traces/" + trace + ".champsimtrace.xz");
  }

  /** By how many percent the first row's figure exceeds the second's. */
  private static double excess(Map<String, String> row, Map<String, String> base, String column) {
    return 100 * (number(row, column) / number(base, column) - 1);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
