package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import llcsim.core.config.ConfigLoader;
import llcsim.runner.execution.Execution;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Planner;
import llcsim.runner.results.ResultFolder;
import llcsim.runner.results.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkloadTest extends CommandLineFixture {
  private static final String SMALL = "l2.size = 8KB, l1d.size = 4KB, llc.size-per-core = 64KB\n";

  @BeforeEach
  void writeTraces() throws IOException {
    Files.createDirectories(folder.resolve("traces/deep"));
    Program.random(1, 30_000, 6000).writeTo(folder.resolve("traces/a.champsim"));
    Program.random(2, 60_000, 900).writeTo(folder.resolve("traces/b.champsim"));
    Program.random(3, 30_000, 2000).writeTo(folder.resolve("traces/deep/a.champsim"));
    write("traces/.hidden.champsim", "not a trace");
  }

  @Test
  void aGlobOrAShellsExpansionOfItGivesTheFilesInOrder() throws IOException {
    assertThat(
            run(conf("workloads = [\"traces/*.champsim\"]"), "--policy", "lru")
                .expectDone()
                .column("workload"))
        .containsExactly("a", "b");
    assertThat(
            run("--trace", folder + "/traces/[ab].*", "--policy", "lru")
                .expectDone()
                .column("workload"))
        .containsExactly("a", "b");
    assertThat(
            run(
                    "--trace",
                    folder.resolve("traces/a.champsim"),
                    folder.resolve("traces/b.champsim"),
                    conf("policy = ship"))
                .expectDone()
                .column("policy"))
        .containsExactly("ship", "ship");
  }

  @Test
  void aFolderWithBracketsInItsNameIsNoPattern() throws IOException {
    Files.move(folder.resolve("traces"), folder.resolve("old [1]"));
    assertThat(
            run("--dry-run", "--trace", folder + "/old [1]/deep/*.champsim", "--policy", "lru")
                .expectDone()
                .out())
        .contains("1 run, from 1 distinct simulation of 1 distilled trace.");
  }

  @Test
  void aListInTheWrongFormIsExplained() {
    Path a = folder.resolve("traces/a.champsim");
    run("--trace", a, "--policy", "lru", "ehc").expectRefusal("ehc: no such", "--policy lru,ehc");
    run("--trace", a + "," + a).expectRefusal("without commas");
    run("--trace", a, "--mix", "a,b").expectRefusal("b: no such trace file, and no workload");
  }

  @Test
  void aSettingThatCanHaveNoEffectIsPointedOut() throws IOException {
    Path conf =
        conf(
            "workloads = [traces/a.champsim], studies.victim-rank = true, policies.hawkeye.optgen-ways = 8");
    assertThat(
            run(conf, "--dry-run", "--policy", "lru", set("cores=2", "policies.ehc.bypass=true"))
                .expectDone()
                .err())
        .contains("only mixes", "--set policies.ehc changes nothing")
        .doesNotContain("hawkeye");
    assertThat(run(conf, "--dry-run", set("policies.ehc.bypass=true")).expectDone().err())
        .isEmpty();
  }

  @Test
  void runsThatAnInterruptLeftAreMarkedAsNotRun() throws IOException {
    Path conf =
        conf("workloads = [traces/a.champsim], policy = [lru, ship], out = out, cache = cache");
    Experiment experiment = Planner.plan(new ConfigLoader().addFile(conf));
    try (ResultFolder results = new ResultFolder(experiment.out())) {
      Execution execution = new Execution(experiment);
      execution.run(experiment.runs().get(0).simulations(), List.of());
      results.save(new Results(execution));
    }
    Reply stopped = new Reply(0, "", "", experiment.out());
    assertThat(stopped.json().get("runs"))
        .extracting(run -> run.get("status").asText() + " " + run.path("not_run").asBoolean())
        .containsExactly("ok false", "failed true");
    assertThat(experiment.out().resolve("report.html"))
        .content()
        .contains("stopped with 1 of 2 runs")
        .doesNotContain("runs failed");
  }

  @Test
  void simPointsWeightCpiAndMpkiAndThenGiveIpc() throws IOException {
    Reply apart =
        run(conf("workloads = [traces/a.champsim, traces/b.champsim]"), "--policy", "lru,ship")
            .expectDone();
    Reply together =
        run(
                conf(
                    "workloads = [{ name = p, simpoints = [{ trace = traces/a.champsim, weight = 1 }, { trace = traces/b.champsim, weight = 3 }] }]"),
                "--policy",
                "lru,ship")
            .expectDone();
    ToDoubleFunction<String> cpi =
        policy ->
            0.25 * number(apart.row("a", policy, 0), "cycles") / 20_000
                + 0.75 * number(apart.row("b", policy, 0), "cycles") / 40_000;
    Map<String, String> row = together.row("p", "ship", 0);
    assertThat(together.rows()).hasSize(2);
    assertThat(row).containsEntry("instructions", "35000");
    assertThat(number(row, "ipc")).isCloseTo(1 / cpi.applyAsDouble("ship"), within(1e-6));
    assertThat(number(row, "speedup"))
        .isCloseTo(cpi.applyAsDouble("lru") / cpi.applyAsDouble("ship"), within(1e-6));
    assertThat(number(row, "mpki"))
        .isCloseTo(
            0.25 * number(apart.row("a", "ship", 0), "mpki")
                + 0.75 * number(apart.row("b", "ship", 0), "mpki"),
            within(1e-5));
    assertThat(number(row, "llc_hits") + number(row, "llc_misses"))
        .isEqualTo(number(row, "llc_accesses"));
  }

  @Test
  void aMixTakesTheHeaviestSimPointAndItsOwnWindowAndName() throws IOException {
    Path conf =
        conf(
            """
        workloads = [{ name = p, simpoints = [{ trace = traces/a.champsim, weight = 0.1 }, { trace = traces/b.champsim, weight = 0.5 }] }]
        mixes { list = [{ name = twins, workloads = [p, p] }], warmup = 10K, measure = 50K }
        """);
    Reply reply = run(conf, "--policy", "lru").expectDone();
    assertThat(reply.row("twins", "lru", 1)).containsEntry("instructions", "50000");
    assertThat(reply.column("role")).containsExactly("single", "mix", "mix", "solo");
    assertThat(reply.err()).contains("only its heaviest");
    assertThat(run(conf, "--policy", "lru", "--measure", "5K").expectDone().column("instructions"))
        .containsOnly("5000");
  }

  @Test
  void eachSoloBaselineRunsOnceAndWeightedSpeedupIsTheSumOfIpcRatios() throws IOException {
    Reply reply =
        run(
                conf("workloads = [\"traces/*.champsim\"], mixes.list = [[a, b], [b, b], [a, a]]"),
                "--policy",
                "lru,ship")
            .expectDone();
    Map<String, Double> alone =
        reply.rows().stream()
            .filter(row -> row.get("role").equals("solo"))
            .collect(Collectors.toMap(row -> row.get("workload"), row -> number(row, "ipc")));
    assertThat(alone).containsOnlyKeys("a", "b");
    assertThat(number(reply.row("a+b", "ship", 0), "weighted_speedup"))
        .isCloseTo(
            number(reply.row("a+b", "ship", 0), "ipc") / alone.get("a")
                + number(reply.row("a+b", "ship", 1), "ipc") / alone.get("b"),
            within(1e-4));
  }

  @Test
  void anIntervalIsTheRunOfThatWindowAndIntervalsAddUp() throws IOException {
    Path conf = conf("workloads = [traces/b.champsim], policy = ship, mixes.list = [[b, b]]");
    Reply reply = run(conf, "--warmup", "10K", set("interval=20K")).expectDone();
    List<Map<String, String>> rows = table(reply.results().resolve("intervals.csv"), ",");
    assertThat(rows.subList(0, 3))
        .extracting(row -> row.get("end"))
        .containsExactly("20000", "40000", "50000");
    assertThat(rows.get(1).get("llc_misses"))
        .isEqualTo(
            run(conf, "--warmup", "30K", "--measure", "20K").row("b", "ship", 0).get("llc_misses"));
    for (String column : List.of("instructions", "cycles", "llc_hits", "llc_demand_misses")) {
      assertThat(
              rows.stream()
                  .filter(row -> row.get("role").equals("mix") && row.get("core").equals("1"))
                  .mapToDouble(row -> number(row, column))
                  .sum())
          .isEqualTo(number(reply.row("b+b", "ship", 1), column));
    }
  }

  @Test
  void theIntervalsOfAnAccessStreamCountAccesses() throws IOException {
    Reply reply =
        run(
                "--trace",
                loads("s.txt", 1, 2, 1, 2, 3, 1, 4),
                "--policy",
                "lru",
                "--warmup",
                "1",
                oneSet(2),
                set("interval=4"))
            .expectDone();
    assertThat(table(reply.results().resolve("intervals.csv"), ","))
        .extracting(row -> row.get("llc_hits") + "/" + row.get("llc_accesses"))
        .containsExactly("2/4", "0/2");
  }

  @Test
  void aSampleOfTheSetsIsPointedOutAndCanBePacked() throws IOException {
    Random random = new Random(1);
    Path sampled =
        loads(
            "s.txt",
            LongStream.generate(() -> 2048L * random.nextInt(24) + 37L * random.nextInt(48))
                .limit(20_000)
                .toArray());
    Reply plain = run("--trace", sampled, "--policy", "lru,min,hawkeye").expectDone();
    assertThat(plain.err())
        .contains("touches only 48 of the LLC's 2048 sets", "--set pack-sets=true");
    Reply packed =
        run("--trace", sampled, "--policy", "lru,min,hawkeye", set("pack-sets=true")).expectDone();
    assertThat(packed.err()).doesNotContain("warning");
    assertThat(packed.json().at("/runs/0/llc_sets").intValue()).isEqualTo(48);
    assertThat(packed.column("llc_hits").subList(0, 2))
        .isEqualTo(plain.column("llc_hits").subList(0, 2));
    assertThat(run("--trace", loads("few.txt", LongStream.range(0, 500).toArray())).err())
        .doesNotContain("touches only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ["traces/*.xz"]                                                  | x.conf:2: no file matches '*.xz'
      ["nowhere/*.xz"]                                                 | which is not a folder
      ["traces/[a.champsim"]                                           | neither a file nor a pattern
      ["traces/**/*.champsim"]                                         | would both be the workload 'a'
      [{ name = b, trace = traces/a.champsim }, traces/b.champsim]     | would both be the workload 'b'
      [{ trace = traces/a.champsim }]                                  | the name of a workload is missing
      [{ name = p, traces = traces/a.champsim }]                       | did you mean 'trace'
      [{ name = p, simpoints = [] }]                                   | needs either
      [{ name = p, simpoints = [traces/a.champsim] }]                  | the weight of a SimPoint of 'p' is missing
      [{ name = p, simpoints = [{ trace = traces/a.champsim }] }]      | the weight of a SimPoint of 'p' is missing
      [{ name = p, simpoints = [{ trace = x, weight = -0.5 }] }]       | not negative, not '-0.5'
      [{ name = p, simpoints = [{ trace = x, weight = NaN }] }]        | not 'NaN'
      [{ name = p, simpoints = [{ trace = traces/a.champsim, weight = 0 }] }] | are all 0
      """)
  void isRefusedBeforeAnythingRuns(String workloads, String cause) throws IOException {
    run(conf("workloads = " + workloads)).expectRefusal(cause);
  }

  private Path conf(String text) throws IOException {
    return write("x.conf", SMALL + text);
  }
}
