package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExperimentTest extends CommandLineFixture {
  private static final String ALL_BUT_MIN =
      "lru,srrip,drrip,ship,ship++,mpppb,hawkeye,ehc,ehc-region,mockingjay";
  private static final List<String> SMALL =
      set("llc.size-per-core=64KB", "l2.size=16KB", "l1d.size=4KB");

  private Path first;
  private Path second;

  @BeforeEach
  void writeTraces() throws IOException {
    first = Program.random(1, 60_000, 4000).writeTo(folder.resolve("a.champsimtrace"));
    second = Program.random(2, 30_000, 600).writeTo(folder.resolve("b.v2.trace"));
  }

  @Test
  void theQuickStartComparesThePapersPoliciesAloneAndInAMix() {
    Reply reply = run(preset("quickstart"), "--warmup", "100K", "--measure", "200K").expectDone();
    assertThat(reply.out())
        .containsSubsequence(
            "MPKI",
            "lru",
            "drrip",
            "ship",
            "mpppb",
            "hawkeye",
            "ehc",
            "Speedup over LRU",
            "geomean",
            "flow+sphinx+bzip2+glpk");
    assertThat(
            reply.rows().stream()
                .collect(Collectors.groupingBy(row -> row.get("role"), Collectors.counting())))
        .isEqualTo(Map.of("single", 24L, "mix", 24L, "solo", 4L));
    assertThat(reply.column("instructions")).containsOnly("200000");
    assertThat(reply.err()).contains("warning: flow: the LLC hardly evicted anything");
  }

  @Test
  void resultsAreIdenticalForAnyJobsAndFromAColdWarmOrDamagedCache() throws IOException {
    List<Object> experiment =
        List.of(
            "--trace", first, "--trace", second, "--policy", ALL_BUT_MIN, "--set", "mixes.count=3");
    Reply serial = run(experiment, SMALL, "--jobs", 1).expectDone();
    Reply warm = run(experiment, SMALL, "--jobs", 7).expectDone();
    for (File stream : folder.resolve("cache").toFile().listFiles()) {
      Files.write(stream.toPath(), Arrays.copyOf(Files.readAllBytes(stream.toPath()), 5000));
    }
    for (Reply other : List.of(warm, run(experiment, SMALL, "--jobs", 3).expectDone())) {
      assertThat(other.results().resolve("results.csv"))
          .hasSameBinaryContentAs(serial.results().resolve("results.csv"));
      assertThat(other.results().resolve("results.json"))
          .hasSameBinaryContentAs(serial.results().resolve("results.json"));
    }
    assertThat(serial.err()).doesNotContain("warning: a:");
  }

  @Test
  void theCacheNoticesAChangedMachineOrTrace() throws IOException {
    List<String> cycles =
        new ArrayList<>(run("--trace", first, "--policy", "lru").column("cycles"));
    cycles.addAll(run("--trace", first, "--policy", "lru", set("l1d.latency=5")).column("cycles"));
    cycles.addAll(
        run("--trace", first, "--policy", "lru", set("prefetchers.next-line.degree=2"))
            .column("cycles"));
    cycles.addAll(
        run("--trace", Program.random(3, 60_000, 4000).writeTo(first), "--policy", "lru")
            .column("cycles"));
    assertThat(cycles).hasSize(4).doesNotHaveDuplicates();
  }

  @Test
  void weightedSpeedupIsOverLruAloneOnTheSharedCache() throws IOException {
    Reply reply = run("--mix", first + "," + second, "--policy", "lru,ship", SMALL).expectDone();
    List<Map<String, String>> solo =
        reply.rows().stream().filter(row -> row.get("role").equals("solo")).toList();
    Map<String, String> alone =
        run(
                "--trace",
                first,
                "--policy",
                "lru",
                SMALL,
                set("llc.size-per-core=128KB", "dram.channels=2"))
            .rows()
            .get(0);
    assertThat(solo.get(0))
        .containsEntry("workload", "a")
        .containsEntry("cycles", alone.get("cycles"));
    ToDoubleFunction<String> weighted =
        policy ->
            IntStream.range(0, 2)
                .mapToDouble(
                    core ->
                        number(solo.get(core), "cycles")
                            / number(reply.row("a+b.v2", policy, core), "cycles"))
                .sum();
    assertThat(number(reply.row("a+b.v2", "ship", 0), "speedup"))
        .isCloseTo(weighted.applyAsDouble("ship") / weighted.applyAsDouble("lru"), within(1e-6))
        .isNotEqualTo(1);
    assertThat(reply.json().at("/runs/0/weighted_speedup").asDouble())
        .isCloseTo(weighted.applyAsDouble("lru"), within(1e-9));
  }

  @Test
  void aCoreThatFinishesEarlyRunsOnUncounted() {
    Reply reply = run("--mix", first + "," + second, "--policy", "lru", SMALL).expectDone();
    assertThat(reply.column("instructions")).containsExactly("40000", "20000", "40000", "20000");
    assertThat(reply.column("llc_accesses").subList(0, 2))
        .isEqualTo(reply.column("llc_accesses").subList(2, 4));
    assertThat(reply.row("a+b.v2", "lru", 0)).containsEntry("restarts", "0");
    assertThat(number(reply.row("a+b.v2", "lru", 1), "restarts")).isPositive();
  }

  @Test
  void sixteenCopiesOfATraceShareNoLines() {
    Reply reply =
        run("--trace", second, "--policy", "lru", "--warmup", 0, set("cores=16")).expectDone();
    assertThat(reply.column("llc_misses"))
        .hasSize(17)
        .containsOnly(reply.column("llc_misses").get(16));
  }

  @Test
  void randomMixesAreDistinctMultisetsAndCannotOutnumberThem() {
    List<Object> pool =
        List.of(
            "--trace",
            first,
            "--trace",
            second,
            "--policy",
            "lru",
            "--measure",
            100,
            "--set",
            "cores=3");
    assertThat(Set.copyOf(run(pool, set("mixes.count=4")).column("workload")))
        .containsExactlyInAnyOrder(
            "a+a+a", "a+a+b.v2", "a+b.v2+b.v2", "b.v2+b.v2+b.v2", "a", "b.v2");
    run(pool, set("mixes.count=5")).expectRefusal("mixes.count is 5", "only 4 distinct mixes of 3");
  }

  @Test
  void theWindowIsExactAndRepeatingIsExplicit() throws IOException {
    Reply whole =
        run("--trace", second, "--policy", "lru", "--measure", 70_001, set("repeat=true"))
            .expectDone();
    Reply head = run("--trace", second, "--policy", "lru", "--measure", 12_345).expectDone();
    Reply tail =
        run(
                "--trace",
                second,
                "--policy",
                "lru",
                "--warmup",
                12_345,
                "--measure",
                57_656,
                set("repeat=true"))
            .expectDone();
    assertThat(
            number(head.rows().get(0), "llc_accesses") + number(tail.rows().get(0), "llc_accesses"))
        .isEqualTo(number(whole.rows().get(0), "llc_accesses"));
    assertThat(tail.column("instructions")).containsExactly("57656");
    assertThat(whole.json().at("/inputs/0/wraps").asInt()).isEqualTo(2);
    assertThat(whole.err()).contains("was read 3 times");
  }

  @Test
  void aTinyTraceRepeatsLikeItsCopies() throws IOException {
    Program loop = Program.of(7, (program, i) -> program.load(1, 1, Program.DATA + 64L * i));
    Path copies =
        Program.of(7000, (program, i) -> program.load(1, 1, Program.DATA + 64L * (i % 7)))
            .writeTo(folder.resolve("copies.trace"));
    List<String> cycles =
        run(
                "--trace",
                loop.writeTo(folder.resolve("loop.trace")),
                "--trace",
                copies,
                "--measure",
                7000,
                "--policy",
                "lru",
                set("repeat=true"))
            .expectDone()
            .column("cycles");
    assertThat(cycles.get(0)).isEqualTo(cycles.get(1));
  }

  @Test
  void compressionIsToldFromTheContentAndChangesNothing() throws IOException {
    try (OutputStream gzip = new GZIPOutputStream(Files.newOutputStream(folder.resolve("c.xz")))) {
      Files.copy(first, gzip);
    }
    Reply reply =
        run("--trace", first, "--trace", folder.resolve("c.xz"), "--policy", "lru").expectDone();
    assertThat(reply.column("cycles").get(1)).isEqualTo(reply.column("cycles").get(0));
  }

  @Test
  void anLlcStreamGoesStraightToTheLlc() throws IOException {
    Path stream = write("s.txt", "0 LOAD 1 40\n1 RFO 1 7f\n1 WRITEBACK 0 80\n0 PREFETCH 2 c0\n");
    Reply reply = run("--trace", stream, "--policy", "lru", set("cores=2")).expectDone();
    assertThat(reply.column("llc_hits")).containsExactly("0", "1");
    assertThat(reply.column("llc_demand_misses")).containsExactly("1", "0");
    assertThat(reply.row("s", "lru", 1))
        .containsEntry("ipc", "")
        .containsEntry("mpki", "")
        .containsEntry("instructions", "");
    assertThat(
            run("--trace", stream, "--policy", "lru", "--warmup", 1, set("cores=2"))
                .column("llc_misses"))
        .containsExactly("1", "1");
  }

  @Test
  void noPolicyBeatsMinOnItsObjective() {
    List<Object> experiment =
        List.of(
            "--trace",
            first,
            "--trace",
            sample("bzip2"),
            "--warmup",
            "20K",
            "--measure",
            "40K",
            "--set",
            "policies.min.ignore-warmup=true");
    Reply all = run(experiment, SMALL, "--policy", ALL_BUT_MIN + ",min").expectDone();
    Reply demand =
        run(experiment, SMALL, "--policy", "min", set("policies.min.objective=demand-misses"))
            .expectDone();
    for (Map<String, String> row : all.rows()) {
      assertThat(number(all.row(row.get("workload"), "min", 0), "llc_misses"))
          .isLessThanOrEqualTo(number(row, "llc_misses"));
      assertThat(number(demand.row(row.get("workload"), "min", 0), "llc_demand_misses"))
          .isLessThanOrEqualTo(number(row, "llc_demand_misses"));
    }
    assertThat(number(demand.row("a", "min", 0), "llc_demand_misses"))
        .isLessThan(number(all.row("a", "min", 0), "llc_demand_misses"));
  }

  @Test
  void minRunsOnTheSinglesOfAnExperimentAndIsRefusedAloudForItsMix() throws IOException {
    Reply reply = run("--trace", first, "--mix", "a,a", "--policy", "lru,min", SMALL).expectDone();
    assertThat(reply.rows().stream().map(row -> row.get("role") + " " + row.get("policy")))
        .containsExactly("single lru", "single min", "mix lru", "mix lru", "solo lru");
    assertThat(reply.err())
        .contains(
            "warning: refused for the mixes: policy 'min'", "that order depends on the policy");
    assertThat(reply.out()).containsPattern("a\\+a .* refused");
    assertThat(reply.json().at("/runs/3/status").asText()).isEqualTo("refused");
  }

  @Test
  void minMayIgnoreTheWarmUp() throws IOException {
    List<Object> experiment =
        List.of("--trace", loads("s.txt", 1, 2, 2, 1), "--warmup", 3, "--policy", "min");
    assertThat(run(experiment, oneSet(1)).column("llc_misses")).containsExactly("1");
    assertThat(
            run(experiment, oneSet(1), set("policies.min.ignore-warmup=true")).column("llc_misses"))
        .containsExactly("0");
  }
}
