package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import llcsim.core.config.ConfigLoader;
import llcsim.core.llc.LlcCounts;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.RunResult;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Planner;
import llcsim.runner.experiment.Simulation;
import llcsim.runner.metrics.ExperimentMetrics;
import llcsim.runner.metrics.MetricsServer;
import org.junit.jupiter.api.Test;

/** What the metrics say, against the result files. */
class MetricsTest extends MetricsFixture {
  /** Each column of results.csv that is a counter, by the counter's name. */
  private static final Map<String, String> COLUMNS =
      Map.of(
          "instructions", "instructions",
          "cycles", "cycles",
          "llc_accesses", "llc_accesses",
          "llc_hits", "llc_hits",
          "llc_misses", "llc_misses",
          "llc_bypasses", "llc_bypasses",
          "llc_evictions", "llc_evictions",
          "llc_writebacks", "llc_dirty_evictions");

  @Test
  void countersEndAtTheResultsWhetherTheRunsAreMadeOrReused() throws Exception {
    Object[] experiment = {
      trace("a"),
      trace("b"),
      SMALL_MACHINE,
      "--mix",
      "a,b",
      "--mix",
      "a,b,b",
      "--policy",
      "lru,drrip,ehc,min",
      "--set",
      "sweep.policies.ehc.expected-hits=[1,2]",
      "--set",
      "studies.demand-min=true"
    };
    for (boolean reused : List.of(false, true)) {
      Served served = serve("out", experiment);
      Scrape page = served.lastScrape();
      Reply reply = served.stop().expectDone();
      for (Map<String, String> row : reply.rows()) {
        checkRow(page, row);
      }
      assertThat(page.select("instructions_total", "phase=measure")).hasSameSizeAs(reply.rows());
      assertThat(page.select("instructions_total", "phase=warmup").isEmpty()).isEqualTo(reused);
      checkTotals(page, reply);
      assertThat(page.sum("runs", "state=done")).isEqualTo(page.sum("runs"));
      assertThat(page.select("progress_ratio").values()).containsExactly(1.0, 1.0);
      assertThat(page.sum("reused_simulations_total") > 0).isEqualTo(reused);
      assertThat(page.sum("stream_cache_misses_total")).isEqualTo(reused ? 0 : 2);
      assertThat(page.sum("policy_events_total", "phase=measure", "statistic=no_averse_victim"))
          .isPositive()
          .isEqualTo(
              reply.json().get("runs").findValues("no_averse_victim").stream()
                  .mapToDouble(JsonNode::asDouble)
                  .sum())
          .isEqualTo(page.sum("experiment_policy_events_total", "statistic=no_averse_victim"));
      assertThat(page.labelValues("policy_value", "statistic")).contains("psel_core2");
    }
  }

  @Test
  void totalsWaitForEveryPolicyAndNoCounterFallsAndWatchingChangesNothing() throws Exception {
    Object[] experiment = {trace("a"), slowPolicy(), SMALL_MACHINE, "--policy", "lru,slow"};
    Served served = serve("out", experiment);
    Scrape early =
        served.scrapeWhen(
            page ->
                page.sum("runs", "state=done") == 1
                    && !page.select("instructions_total", "policy=slow").isEmpty());
    assertThat(early.sum("runs", "state=running")).isEqualTo(1);
    assertThat(early.sum("instructions_total", "policy=lru")).isEqualTo(30_000);
    assertThat(early.sum("experiment_instructions_total")).isZero();
    Scrape later =
        served.scrapeWhen(page -> page.sum("llc_misses_total") > early.sum("llc_misses_total"));
    assertThat(later.sum("run_progress_ratio", "policy=slow")).isStrictlyBetween(0.0, 1.0);

    release();
    Scrape last = served.lastScrape();
    checkNoCounterFell(early, later);
    checkNoCounterFell(later, last);
    Reply reply = served.stop().expectDone();
    checkTotals(last, reply);
    assertThat(last.sum("replayed_instructions_total")).isEqualTo(60_000);
    assertThat(last.sum("policy_events_total", "statistic=" + AWKWARD, "phase=measure"))
        .isEqualTo(number(reply.row("a", "slow", 0), "llc_misses"));
    assertThat(last.sum("policy_events_total", "statistic=falling")).isZero();
    assertThat(last.sum("policy_value", "statistic=late")).isEqualTo(7);

    Path unwatched = run(experiment).expectDone().results();
    for (String file : List.of("results.csv", "results.json")) {
      assertThat(reply.results().resolve(file)).hasSameBinaryContentAs(unwatched.resolve(file));
    }
  }

  @Test
  void aMixsSpeedupIsProvisionalUntilItsBaselinesHaveEnded() throws IOException {
    Experiment experiment =
        Planner.plan(
            new ConfigLoader()
                .set("mixes.list", List.of(traceFile("a") + "," + traceFile("b")), "--mix")
                .set("policy", List.of("lru", "drrip"), "--policy"));
    Map<String, Simulation> simulations =
        experiment.runs().stream()
            .collect(
                Collectors.toMap(
                    run -> run.workload() + " " + run.policy().name(),
                    run -> run.simulations().get(0)));
    ExperimentMetrics metrics = new ExperimentMetrics(experiment);
    try (MetricsServer server = new MetricsServer(new InetSocketAddress("127.0.0.1", 0), metrics)) {
      metrics.reused(simulations.get("a+b drrip"), resultWithIpcs(2, 1));
      metrics.reused(simulations.get("a+b lru"), resultWithIpcs(1, 1));
      metrics.reused(simulations.get("a lru"), resultWithIpcs(4));
      checkSpeedup(server, (2.0 / 1 + 1.0 / 1) / 2, 1);
      metrics.reused(simulations.get("b lru"), resultWithIpcs(1));
      checkSpeedup(server, (2.0 / 4 + 1.0 / 1) / (1.0 / 4 + 1.0 / 1), 0);
    }
  }

  @Test
  void aFailedRunKeepsItsCountersAndStaysOutOfTheTotals() throws Exception {
    Path plugin = write("P.java", Jars.policy("P", "broken", "return 99;"));
    Served served =
        serve("out", trace("a"), SMALL_MACHINE, "--plugins", plugin, "--policy", "lru,broken");
    Scrape page = served.lastScrape();
    Reply reply = served.stop();
    assertThat(reply.status()).isEqualTo(1);
    assertThat(page.sum("runs", "state=failed")).isEqualTo(1);
    assertThat(page.sum("run_progress_ratio", "policy=broken")).isLessThan(1);
    assertThat(page.sum("instructions_total", "policy=broken")).isLessThan(30_000);
    assertThat(page.sum("experiment_runs_total", "policy=broken")).isZero();
    checkTotals(page, reply);
  }

  @Test
  void simPointsHaveTheirOwnSeriesAndTheTotalsWeighThem() throws Exception {
    traceFile("a");
    traceFile("b");
    Path file =
        write(
            "e.conf",
            """
            workloads = [{name = w, simpoints = [
              {trace = a.champsimtrace, weight = 0.25}, {trace = b.champsimtrace, weight = 0.75}]}]
            """);
    Served served = serve("out", file, SMALL_MACHINE, "--policy", "lru,drrip");
    Scrape page = served.lastScrape();
    assertThat(page.labelValues("llc_misses_total", "simpoint"))
        .containsExactlyInAnyOrder("a", "b");
    assertThat(page.sum("runs", "state=done")).isEqualTo(2);
    checkTotals(page, served.stop().expectDone());
  }

  @Test
  void anyNameStaysOneLabelValue() throws Exception {
    Served served = serve("out", "--trace", loads(AWKWARD + ".txt", 1, 2, 1), "--policy", "lru");
    assertThat(served.lastScrape().sum("llc_misses_total", "workload=" + AWKWARD)).isEqualTo(2);
  }

  @Test
  void thePageIsNoLargerAfter600RunsThanAfter100() throws Exception {
    Scrape after100 = pageAfter(100);
    Scrape after600 = pageAfter(600);
    assertThat(after600.sum("experiment_runs_total")).isEqualTo(600);
    assertThat(after600.values()).hasSameSizeAs(after100.values());
    assertThat(withoutValues(after600)).hasSameSizeAs(withoutValues(after100));
    assertThat(after600.labelValues("llc_misses_total", "workload"))
        .containsAll(IntStream.range(600 - 64, 600).mapToObj(i -> "t" + (1000 + i)).toList());
  }

  @Test
  void theTotalsOfALargeSweepMergeItsPoints() throws Exception {
    String seeds = IntStream.rangeClosed(1, 130).boxed().toList().toString();
    Served served =
        serve(
            "out",
            "--trace",
            loads("t.txt", 1, 2, 1),
            oneSet(2),
            "--policy",
            "lru,srrip",
            "--set",
            "sweep.seed=" + seeds);
    Scrape page = served.lastScrape();
    assertThat(page.select("experiment_runs_total", "variant=*").values())
        .containsExactly(130.0, 130.0);
    assertThat(page.sum("experiment_llc_misses_total")).isEqualTo(2 * 260);
  }

  private Scrape pageAfter(int runs) throws Exception {
    List<Object> traces = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      traces.addAll(List.of("--trace", loads("t" + (1000 + i) + ".txt", 1, 2, 1)));
    }
    return serve("out" + runs, traces, oneSet(2), "--policy", "lru", "--jobs", 1).lastScrape();
  }

  private static RunResult resultWithIpcs(long... ipcs) {
    return new RunResult(
        LongStream.of(ipcs)
            .mapToObj(ipc -> CoreResult.of(1000, 1000 / ipc, new LlcCounts(), 0, List.of()))
            .toList(),
        List.of(),
        new RunResult.Occupancy(0, 0, 0, 0),
        OptionalLong.empty(),
        List.of(),
        List.of());
  }

  private static void checkSpeedup(MetricsServer server, double speedup, int provisional)
      throws IOException {
    Scrape page =
        Scrape.of(body((HttpURLConnection) URI.create(server.url()).toURL().openConnection()));
    assertThat(Math.exp(page.sum("experiment_log_speedups", "policy=drrip")))
        .isCloseTo(speedup, within(1e-9));
    assertThat(page.sum("experiment_speedups", "policy=drrip")).isEqualTo(1);
    assertThat(page.sum("experiment_provisional_speedups", "policy=drrip")).isEqualTo(provisional);
  }

  private static String withoutValues(Scrape page) {
    return page.text().replaceAll("(?m) [\\d.E-]+$", "");
  }

  private static void checkNoCounterFell(Scrape before, Scrape after) {
    before
        .values()
        .forEach(
            (series, value) -> {
              if (series.name().endsWith("_total")) {
                assertThat(after.values().get(series))
                    .as("%s", series)
                    .isGreaterThanOrEqualTo(value);
              }
            });
  }

  private static void checkRow(Scrape page, Map<String, String> row) {
    List<String> run = new ArrayList<>(labels(row, "policy", "variant", "role", "workload"));
    if (row.get("role").equals("solo")) {
      run.addAll(labels(row, "machine_cores"));
    } else {
      assertThat(page.sum("run_speedup_ratio", run.toArray(String[]::new)))
          .isCloseTo(number(row, "speedup"), within(1e-5));
    }
    run.addAll(List.of("core=" + row.get("core"), "phase=measure"));
    COLUMNS.forEach(
        (counter, column) ->
            assertThat(page.sum(counter + "_total", run.toArray(String[]::new)))
                .as(counter + run)
                .isEqualTo(number(row, column)));
    for (String type : List.of("load", "rfo", "prefetch", "writeback")) {
      String[] ofType =
          Stream.concat(run.stream(), Stream.of("type=" + type)).toArray(String[]::new);
      assertThat(page.sum("llc_misses_total", ofType))
          .isEqualTo(number(row, "llc_" + type + "_misses"));
    }
  }

  private static void checkTotals(Scrape page, Reply reply) {
    reply.rows().stream()
        .collect(Collectors.groupingBy(row -> labels(row, "policy", "variant", "role")))
        .forEach((labels, rows) -> checkTotals(page, labels.toArray(String[]::new), rows));
  }

  private static void checkTotals(Scrape page, String[] labels, List<Map<String, String>> rows) {
    Map<String, String> columns = new HashMap<>(COLUMNS);
    columns.put("llc_demand_misses", "llc_demand_misses");
    columns.forEach(
        (counter, column) ->
            assertThat(page.sum("experiment_" + counter + "_total", labels))
                .as(counter + List.of(labels))
                .isEqualTo(rows.stream().mapToDouble(row -> number(row, column)).sum()));
    List<Map<String, String>> runs =
        rows.stream().filter(row -> row.get("core").equals("0")).toList();
    assertThat(page.sum("experiment_runs_total", labels)).isEqualTo(runs.size());
    if (!runs.get(0).get("speedup").isEmpty()) {
      assertThat(page.sum("experiment_speedups", labels)).isEqualTo(runs.size());
      assertThat(page.sum("experiment_provisional_speedups", labels)).isZero();
      assertThat(page.sum("experiment_log_speedups", labels))
          .isCloseTo(
              runs.stream().mapToDouble(row -> Math.log(number(row, "speedup"))).sum(),
              within(1e-5));
    }
  }

  private static List<String> labels(Map<String, String> row, String... columns) {
    return Stream.of(columns).map(column -> column + "=" + row.get(column)).toList();
  }
}
