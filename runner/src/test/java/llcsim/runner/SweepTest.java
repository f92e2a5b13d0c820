package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest extends CommandLineFixture {
  private Path trace;

  @BeforeEach
  void writeTrace() throws IOException {
    trace = Program.random(1, 30_000, 3000).writeTo(folder.resolve("t.champsim"));
  }

  @Test
  void eachPointEqualsARunOfItsOwnAndSubstitutionsFollowIt() throws IOException {
    Reply swept =
        run(
                conf("sweep {\n llc.ways = [8, 4]\n \"l2.latency\" = [8, 30]\n}"),
                "--policy",
                "lru,ship")
            .expectDone();
    assertThat(swept.column("variant").stream().distinct())
        .containsExactly(
            "llc.ways=8 l2.latency=8",
            "llc.ways=8 l2.latency=30",
            "llc.ways=4 l2.latency=8",
            "llc.ways=4 l2.latency=30");
    Reply alone =
        run(conf("llc.ways = 4, l2.latency = 30, overheads.l2-fill = 30"), "--policy", "lru,ship")
            .expectDone();
    for (String column : List.of("cycles", "llc_misses", "speedup")) {
      assertThat(swept.column(column).subList(6, 8)).isEqualTo(alone.column(column));
    }
    assertThat(swept.column("cycles")).doesNotHaveDuplicates();
  }

  @Test
  void aCaseChangesSeveralKeysTogether() throws IOException {
    Reply reply =
        run(
                conf(
                    "sweep.prefetch = [{ name = on }, { name = off, l1d.prefetcher = none, l2.prefetcher = none }]"),
                "--policy",
                "lru")
            .expectDone();
    assertThat(reply.column("variant")).containsExactly("prefetch=on", "prefetch=off");
    assertThat(reply.column("llc_prefetch_accesses").get(0)).isNotEqualTo("0");
    assertThat(reply.column("llc_prefetch_accesses").get(1)).isEqualTo("0");
  }

  @Test
  void aFlagThatOnlyFeedsASubstitutionDoesNotCountAsSettingTheKey() throws IOException {
    Path conf = conf("vars.p = ehc, policy = ${vars.p}, variants.ehc.two.expected-hits = 2");
    run(conf, set("vars.p=lru")).expectRefusal("does not list it");
    run(conf, "--dry-run", "--policy", "lru").expectDone();
  }

  @Test
  void aFlagPinsAKeyThatAFileSweeps() throws IOException {
    Reply reply =
        run(
                conf("sweep { llc.ways = [8, 4], seed = [1, 2] }"),
                "--policy",
                "lru",
                set("llc.ways=2"))
            .expectDone();
    assertThat(reply.column("variant")).containsExactly("seed=1", "seed=2");
    assertThat(reply.json().at("/runs/0/llc_ways").intValue()).isEqualTo(2);
  }

  @Test
  void noneDropsAFilesSweep() throws IOException {
    Path conf = conf("policy = lru, sweep.llc.ways = [8, 4]");
    assertThat(run(conf, set("sweep=none")).expectDone().column("variant")).containsExactly("");
    assertThat(run(conf, set("sweep=none", "sweep.seed=[7]")).expectDone().column("variant"))
        .containsExactly("seed=7");
  }

  @Test
  void aVariantIsThePolicyWithItsParametersAndTheBaselineRunsOnce() throws IOException {
    Reply reply =
        run(conf(
                "policy = [lru, srrip], variants.srrip.wide.rrpv-bits = 5, sweep.policies.srrip.rrpv-bits = [1, 5]"))
            .expectDone();
    assertThat(reply.column("policy"))
        .containsExactly("lru", "srrip", "srrip", "lru", "srrip", "srrip");
    assertThat(reply.column("variant").get(2)).isEqualTo("wide policies.srrip.rrpv-bits=1");
    List<String> cycles = reply.column("cycles");
    assertThat(cycles.get(2)).isEqualTo(cycles.get(4)).isNotEqualTo(cycles.get(1));
    assertThat(reply.results().resolve("runs").toFile().list()).hasSize(3);
  }

  @Test
  void aSweepThatChangesNothingIsPointedOut() throws IOException {
    assertThat(
            run(conf("sweep.policies.ehc.efh-bits = [2, 3]"), "--policy", "lru").expectDone().err())
        .contains("the sweep over policies.ehc.efh-bits changes nothing");
  }

  @Test
  void aDryRunListsTheRunsAndWritesNothing() throws IOException {
    Reply reply =
        run(
                conf("sweep.llc.ways = [8, 4], mixes.list = [[t, t]], studies.demand-min = true"),
                "--policy",
                "lru,ehc",
                "--dry-run")
            .expectDone();
    assertThat(reply.out())
        .containsPattern("t\\+t +ehc +llc.ways=4 +mix")
        .contains("12 runs, from 12 distinct simulations of 1 distilled", "demand-min");
    assertThat(reply.results()).doesNotExist();
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sweep.llc.way = [8, 4]                  | x.conf:2: unknown key 'llc.way'; did you mean 'llc.ways'
      sweep.policies.ehc.hits = [1]           | has no parameter 'hits'
      sweep.llc.ways = [16, 0]                 | llc.ways must be a whole number
      sweep.llc.ways = [8, 8]                 | has '8' twice
      sweep.llc.ways = []                     | is empty
      sweep.llc.ways = 8                      | must be a list
      sweep.jobs = [1, 2]                     | jobs cannot be swept
      sweep.vars.x = [1, 2]                   | does not define
      sweep.x = [{ llc.ways = 8 }]            | needs a name
      variants.ehc.x.hits = 1                 | has no parameter 'hits'
      variants.ehc.efh-bits = 2               | not a named set of parameters
      variants.srrip.x.rrpv-bits = 2          | does not list it
      mixes.count = 2B                        | 12,000,000,006 runs or more
      max-runs = 20, sweep.seed = [1,2,3,4]   | 24 runs or more
      studies.victim-rank = [hawkey]          | did you mean 'hawkeye'
      interval = 1234                         | multiple of mark-interval
      """)
  void isRefusedBeforeAnythingRuns(String text, String cause) throws IOException {
    run(conf(text)).expectRefusal(cause);
  }

  @Test
  void tooManyPointsAreRefusedBeforeAnyIsPlanned() throws IOException {
    String values = IntStream.range(1, 1001).boxed().toList().toString();
    run(conf(
            "sweep { seed = %s, llc.latency = %s, l2.latency = %s }"
                .formatted(values, values, values)))
        .expectRefusal("1,000,000,000 points");
  }

  private Path conf(String text) throws IOException {
    return write(
        "x.conf",
        "workloads = [\""
            + trace
            + "\"], l2.size = 8KB, l1d.size = 4KB, llc.size-per-core = 64KB\n"
            + text);
  }
}
