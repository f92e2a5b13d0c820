package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import llcsim.api.AccessType;
import llcsim.runner.NaiveStudies.Access;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's four studies, against worked examples and {@link NaiveStudies}. */
class StudyTest extends CommandLineFixture {
  private static final int SETS = 2048;
  private static final long FRIENDLY_PC = 0x400;
  private static final String IGNORED = "bypass_ignored";
  private static final String AS_RESIDENCY = "bypass_as_residency";
  private static final String ALL_POLICIES =
      "lru,srrip,drrip,ship,ship++,mpppb,hawkeye,ehc,ehc-region,mockingjay,min";
  private static final List<String> ALL_STUDIES =
      set("studies.hit-counts=all", "studies.victim-rank=all", "studies.demand-min=true");

  /** Loads of the blocks A to D in one set of two ways; p marks a prefetch and w a writeback. */
  private static final String EXAMPLE = "A C A A A D C B pB C A A D D C wA D wB";

  /**
   * Study 1, in sets of two ways. PCs start just friendly, and only set 0 trains them.
   *
   * <pre>
   * PC  set  block  victim request
   * p   0    a, b   none: the ways are empty
   * p   0    c      no averse line. Evicting a detrains p, so c is averse.
   * p   0    d      finds c
   * q   1    a, b   none
   * q   1    c      no averse line
   * p   1    d      no averse line, but d is averse
   * q   1    e      finds d
   * </pre>
   */
  @Test
  void workedExampleOfReplacementsWithoutAnAverseBlock() throws IOException {
    List<Access> stream = new ArrayList<>();
    IntStream.range(0, 4).forEach(i -> stream.add(load(NaiveStudies.AVERSE_PC, i * SETS)));
    IntStream.range(0, 5)
        .forEach(
            i -> stream.add(load(i == 3 ? NaiveStudies.AVERSE_PC : FRIENDLY_PC, 1 + i * SETS)));

    JsonNode statistics = study(stream, "hawkeye", ways(2)).at("/runs/0/statistics");

    assertThat(statistics.get("victim_requests").asInt()).isEqualTo(5);
    assertThat(statistics.get("no_averse_victim").asInt()).isEqualTo(3);
  }

  /**
   * Studies 2 and 3 under MIN. A and B share a region, and so do C and D. A prediction is made at
   * the fill, so C has none. Those in brackets exist only if a bypass is a residency.
   *
   * <pre>
   * access  ends the residency of  hits  prediction by block  by region
   * 6  D    (D, by a bypass)       0     (none)               (none)
   * 8  B    A, filled at 1         3     none                 none
   * 11 A    B, filled at 8         0 *   none                 3
   * 13 D    A, filled at 11        1     3                    (3 + 0) / 2, rounded to 2
   * 16 wA   C, filled at 2         3     none                 none
   * 18 wB   D, filled at 13        2     none (0)             none (0)
   *
   * * A prefetch's hit does not count.
   * </pre>
   */
  @Test
  void workedExampleOfPredictedHits() throws IOException {
    JsonNode run = study(example(), "min", oneSet(2), set("studies.region-size=128")).at("/runs/0");

    assertThat(hitErrors(run, "block", IGNORED)).containsExactly(0, 0, 1, 0, 0, 0, 0, 0, 0, 4);
    assertThat(hitErrors(run, "block", AS_RESIDENCY)).containsExactly(0, 0, 2, 0, 0, 0, 0, 0, 0, 4);
    assertThat(hitErrors(run, "region", IGNORED)).containsExactly(0, 1, 0, 1, 0, 0, 0, 0, 0, 3);
    assertThat(hitErrors(run, "region", AS_RESIDENCY))
        .containsExactly(0, 1, 1, 1, 0, 0, 0, 0, 0, 3);
  }

  /**
   * Study 4 under LRU, with each block's next use; - is never. MIN's six victims all have rank 0.
   *
   * <pre>
   * access  victim  other line  new block  rank
   * 6  D    C 7     A 11        13         2
   * 7  C    A 11    D 13        10         1
   * 8  B    D 13    C 10        9          0
   * 11 A    B -     C 15        12         0
   * 13 D    C 15    A 16        14         1
   * 15 C    A 16    D 17        -          2
   * 16 wA   D 17    C -         -          2
   * 17 D    C -     A -         -          0
   * 18 wB   A -     D -         -          0
   * </pre>
   */
  @Test
  void workedExampleOfVictimRanks() throws IOException {
    JsonNode results = study(example(), "lru,min", oneSet(2));

    assertThat(counts(results.at("/runs/0/studies/victim_rank"))).containsExactly(4, 2, 3);
    assertThat(counts(results.at("/runs/1/studies/victim_rank"))).containsExactly(6, 0, 0);
  }

  /** Case 5 has regions that are smaller than a block. */
  @ParameterizedTest
  @CsvSource({
    "1, 16, 17, 4, 131072",
    "2, 4, 700, 4, 131072",
    "3, 3, 700, 3, 524288",
    "4, 2, 300, 1, 128",
    "5, 4, 300, 2, 16"
  })
  void agreesWithANaiveCalculation(long seed, int ways, int warmup, int history, long regionSize)
      throws IOException {
    List<Access> stream = randomStream(seed, ways);
    LongUnaryOperator region = block -> 64 * block / regionSize;
    JsonNode results =
        study(
            stream,
            "min,lru,hawkeye",
            ways(ways),
            set(
                "warmup=" + warmup,
                "studies.history=" + history,
                "studies.region-size=" + regionSize));

    assertThat(results.get("runs")).hasSize(3);
    for (JsonNode run : results.get("runs")) {
      String policy = run.get("policy").asText();
      NaiveStudies naive = new NaiveStudies(stream, policy, SETS, ways, warmup);
      assertThat(counts(run.at("/studies/victim_rank"))).as(policy).isEqualTo(naive.victimRanks());
      for (String reading : List.of(IGNORED, AS_RESIDENCY)) {
        boolean asResidency = reading.equals(AS_RESIDENCY);
        assertThat(hitErrors(run, "block", reading))
            .as("%s, by block, %s", policy, reading)
            .isEqualTo(naive.hitErrors(block -> block, asResidency, history));
        assertThat(hitErrors(run, "region", reading))
            .as("%s, by region, %s", policy, reading)
            .isEqualTo(naive.hitErrors(region, asResidency, history));
      }
      if (policy.equals("hawkeye")) {
        assertThat(run.at("/statistics/victim_requests").asInt()).isEqualTo(naive.victimRequests());
        assertThat(run.at("/statistics/no_averse_victim").asLong())
            .isEqualTo(naive.withoutAverseLine())
            .isBetween(1L, naive.victimRequests() - 1L);
      }
    }
  }

  @Test
  void packedSetsKeepTheirRegions() throws IOException {
    List<Access> stream = randomStream(6, 4);

    assertThat(study(stream, "min", ways(4), set("pack-sets=true")).requiredAt("/runs/0/studies"))
        .isEqualTo(study(stream, "min", ways(4)).at("/runs/0/studies"));
  }

  @Test
  void onARealTraceStudiesSeeEveryVictimAndChangeNoResult() throws IOException {
    List<String> arguments =
        Stream.concat(
                Stream.of("--trace", sample("flow").toString(), "--policy", ALL_POLICIES),
                set("warmup=100000", "measure=200000", "l2.size=32KB", "llc.size-per-core=64KB")
                    .stream())
            .toList();
    Reply plain = run(arguments).expectDone();
    Reply studied = run(arguments, ALL_STUDIES).expectDone();

    assertThat(studied.rows()).isEqualTo(plain.rows());
    assertThat(plain.json().findValues("victim_rank")).isEmpty();
    assertThat(plain.json().findValues("errors")).isEmpty();
    for (JsonNode run : studied.json().get("runs")) {
      int evictions = run.at("/cores/0/llc_evictions").asInt();
      int victims = evictions + run.at("/cores/0/llc_bypasses").asInt();
      int[] ranks = counts(run.at("/studies/victim_rank"));
      assertThat(Arrays.stream(ranks).sum()).isPositive().isEqualTo(victims);
      assertThat(Arrays.stream(hitErrors(run, "block", IGNORED)).sum()).isEqualTo(evictions);
      assertThat(Arrays.stream(hitErrors(run, "region", AS_RESIDENCY)).sum()).isEqualTo(victims);
      // MIN takes the second best only when the best is a writeback, which cannot bypass.
      assertThat(ranks[0] + ranks[1] == victims)
          .isEqualTo(run.get("policy").asText().equals("min"));
    }
    expectDemandMinUnbeaten(studied.json());
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 700", "3, 1900"})
  void nothingBeatsDemandMin(long seed, int warmup) throws IOException {
    expectDemandMinUnbeaten(
        run(
                "--trace",
                save(randomStream(seed, 16)),
                "--policy",
                ALL_POLICIES,
                set("studies.demand-min=true", "warmup=" + warmup))
            .expectDone()
            .json());
  }

  /** Four samples make only 35 different mixes. */
  @ParameterizedTest
  @CsvSource({"paper, mixes.count=35, 246", "ehc-ablation, seed=1, 732"})
  void thePapersExperimentsPlanTheirRuns(String preset, String setting, int runs) {
    Reply reply =
        run(
            preset(preset),
            "--trace",
            sample("*"),
            "--dry-run",
            set("warmup=1M", "measure=2M", setting));

    assertThat(reply.expectDone().out()).contains(runs + " runs, from " + runs + " distinct");
  }

  private static void expectDemandMinUnbeaten(JsonNode results) {
    JsonNode bound = results.at("/study_runs/0");
    assertThat(bound.get("purpose").asText()).isEqualTo("demand-min");
    assertThat(results.get("runs").valueStream().mapToInt(StudyTest::demandMisses))
        .hasSize(11)
        .allMatch(misses -> misses >= demandMisses(bound));
  }

  private static int demandMisses(JsonNode run) {
    return run.requiredAt("/cores/0/llc_demand_misses").asInt();
  }

  private static List<Access> example() {
    return Stream.of(EXAMPLE.split(" "))
        .map(
            word ->
                new Access(
                    switch (word.charAt(0)) {
                      case 'p' -> AccessType.PREFETCH;
                      case 'w' -> AccessType.WRITEBACK;
                      default -> AccessType.LOAD;
                    },
                    FRIENDLY_PC,
                    word.charAt(word.length() - 1) - 'A'))
        .toList();
  }

  /**
   * First one more load than set 0 holds, which makes their PC averse. Then accesses of all types
   * to sets 1 to 3, which Hawkeye does not sample, with some blocks far hotter than others.
   */
  private static List<Access> randomStream(long seed, int ways) {
    List<Access> stream = new ArrayList<>();
    for (int i = 0; i <= ways; i++) {
      stream.add(load(NaiveStudies.AVERSE_PC, (1000 + i) * SETS));
    }
    Random random = new Random(seed);
    while (stream.size() < 2000) {
      int tag = (int) (6 * ways * Math.pow(random.nextDouble(), 4));
      stream.add(
          new Access(
              random.nextBoolean() ? AccessType.LOAD : AccessType.values()[random.nextInt(4)],
              random.nextInt(4) == 0 ? NaiveStudies.AVERSE_PC : FRIENDLY_PC,
              1 + random.nextInt(3) + (long) tag * SETS));
    }
    return stream;
  }

  private static Access load(long pc, int block) {
    return new Access(AccessType.LOAD, pc, block);
  }

  private static List<String> ways(int ways) {
    return set("llc.ways=" + ways, "llc.size-per-core=" + 64 * SETS * ways);
  }

  private JsonNode study(List<Access> stream, String policies, Object... settings)
      throws IOException {
    List<Object> arguments =
        new ArrayList<>(List.of("--trace", save(stream), "--policy", policies));
    arguments.add(ALL_STUDIES);
    arguments.addAll(List.of(settings));
    return run(arguments.toArray()).expectDone().json();
  }

  /** Each access is to the last byte of its block. */
  private Path save(List<Access> stream) throws IOException {
    return write(
        "stream.txt",
        stream.stream()
            .map(one -> "0 %s %x %x\n".formatted(one.type(), one.pc(), 64 * one.block() + 63))
            .collect(Collectors.joining()));
  }

  /** In the form of {@link NaiveStudies#hitErrors}. */
  private static int[] hitErrors(JsonNode run, String predictor, String reading) {
    JsonNode study = run.at("/studies/hit_counts").get(predictor).get(reading);
    return IntStream.concat(
            Arrays.stream(counts(study.get("errors"))),
            IntStream.of(study.get("unpredicted").asInt()))
        .toArray();
  }

  private static int[] counts(JsonNode array) {
    return array.valueStream().mapToInt(JsonNode::asInt).toArray();
  }
}
