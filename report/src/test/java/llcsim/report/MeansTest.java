package llcsim.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ranking and the result figures, against examples that are worked in the comments. */
class MeansTest {
  private final MadeUp results = new MadeUp();

  @TempDir Path folder;

  /** EHC saves 50% and 10% of the misses, Hawkeye 40% and 30%. */
  private void twoWorkloads() {
    results.single("a", "lru", 10, 1);
    results.single("a", "hawkeye", 6, 1.21);
    results.single("a", "ehc", 5, 2).put("storage_bits", 98_304);
    results.single("b", "lru", 2, 1);
    results.single("b", "hawkeye", 1.4, 1);
    results.single("b", "ehc", 1.8, 0.5).put("storage_bits", 98_304);
  }

  @Test
  void reductionsHaveAnArithmeticMeanAndSpeedupsAGeometricOne() throws IOException {
    twoWorkloads();
    Written report = results.report(folder);

    // sqrt(1.21 * 1) = 1.1 and sqrt(2 * 0.5) = 1. An arithmetic mean would put EHC first.
    assertThat(report.csv("ranking", "rank", "policy", "speedup_percent"))
        .containsExactly("1 hawkeye 10.000000", "2 lru 0.000000", "2 ehc 0.000000");
    // (40 + 30) / 2 and (50 + 10) / 2, not the reduction of the mean MPKI.
    assertThat(report.ranking("mpki_reduction_percent"))
        .containsExactly("35.00%", "0.00%", "30.00%");
    assertThat(report.ranking("mpki")).containsExactly("3.700", "6.000", "3.400");
    assertThat(report.ranking("storage_kb")).containsExactly("n/a", "n/a", "12.0");
    assertThat(report.values("#mpki-reduction [data-policy=ehc]"))
        .containsExactly(50.0, 10.0, 30.0);
    assertThat(report.values("#speedup [data-policy=ehc]")).containsExactly(100.0, -50.0, 0.0);
    assertThat(report.text("#speedup figcaption"))
        .contains("geometric mean covers all 2 workloads");
    assertThat(report.text(".published"))
        .contains("SPEC CPU2006", "MPKI reduction, EHC 17.5% 30.00%");
  }

  @ParameterizedTest
  @CsvSource({
    "7, 1.01, EHC loses to Hawkeye here.",
    "5, 1.03, EHC beats Hawkeye here.",
    "6, 1.02, EHC and Hawkeye tie here.",
    "5, 1.01, EHC does not beat Hawkeye throughout."
  })
  void theVerdictIsWhatWasMeasured(double mpki, double speedup, String verdict) throws IOException {
    results.single("a", "lru", 10, 1);
    results.single("a", "hawkeye", 6, 1.02);
    results.single("a", "ehc", mpki, speedup);

    assertThat(results.report(folder).text(".verdict strong")).isEqualTo(verdict);
  }

  @Test
  void theGapIsAveragedWhereItIsNotTiny() throws IOException {
    twoWorkloads();
    results.extra("demand-min", "a", 2);
    results.extra("demand-min", "b", 1);
    // 1% of LRU's misses, and then half of them but 0.005 MPKI.
    for (double[] tiny : new double[][] {{50, 49.5}, {0.01, 0.005}}) {
      for (String policy : List.of("lru", "hawkeye", "ehc")) {
        results.single("tiny" + tiny[0], policy, tiny[0], 1);
      }
      results.extra("demand-min", "tiny" + tiny[0], tiny[1]);
    }
    Written report = results.report(folder);

    // Hawkeye: (4/8 + 0.6/1) / 2. EHC: (5/8 + 0.2/1) / 2.
    assertThat(report.csv("ranking", "policy", "gap_closed_percent"))
        .containsExactly("hawkeye 55.000000", "lru 0.000000", "ehc 41.250000");
    assertThat(report.text(".notes"))
        .contains("2 of 4 workloads. Left out of every mean: tiny50.0, tiny0.01 (the gap is tiny)");
  }

  @ParameterizedTest
  @CsvSource({"demand-misses, 25.0%", "all-misses, n/a"})
  void aListedMinIsTheBoundOnlyIfItMinimisesDemandMisses(String objective, String closed)
      throws IOException {
    results.single("a", "lru", 10, 1);
    results.single("a", "ship", 9, 1.1);
    results.single("a", "min", 6, 1.2).putObject("parameters").put("objective", objective);

    assertThat(results.report(folder).ranking("gap_closed_percent").get(1)).isEqualTo(closed);
  }

  @Test
  void aFailedRunTakesItsWorkloadOutOfEveryMean() throws IOException {
    twoWorkloads();
    results.single("c", "lru", 10, 1);
    results.single("c", "hawkeye", 1, 3);
    results.unfinished("c", "ehc", "single", "failed");
    Written report = results.report(folder);

    assertThat(report.values("#mpki-reduction [data-policy=hawkeye]"))
        .containsExactly(40.0, 30.0, 90.0, 35.0);
    assertThat(report.csv("speedup", "workload", "policy", "in_mean", "speedup_percent"))
        .contains("c hawkeye false 200.000000", "c ehc false", "hawkeye  10.000000");
    assertThat(report.text("#speedup svg text")).contains("c*", "geomean of 2");
    assertThat(report.text("#speedup figcaption")).contains("2 of 3", "c (a run is missing)");
    assertThat(report.text(".banner")).contains("1 of 9 runs failed");
    assertThat(report.text(".missing")).isEqualTo("EHC on c");
  }

  @Test
  void runsThatWereNotMadeAreToldApartFromFailedOnes() throws IOException {
    twoWorkloads();
    results.unfinished("c", "lru", "single", "failed");
    results.unfinished("c", "hawkeye", "single", "failed").put("not_run", true);
    results.unfinished("c", "ehc", "single", "failed").put("not_run", true);
    Written report = results.report(folder);

    assertThat(report.text(".banner")).contains("1 of 9 runs failed", "stopped with 2 of 9 runs");
    assertThat(report.text("#mixes figcaption")).contains("among the missing");
    assertThat(report.text("p:contains(Not run) + .missing")).isEqualTo("Hawkeye on c EHC on c");
    assertThat(report.text("p:contains(Failed:) + .missing")).isEqualTo("LRU on c");
  }

  @Test
  void manyPoliciesGetAPanelForEachWorkloadWithNamedBarsAndTheirValues() throws IOException {
    for (String workload : List.of("a", "b")) {
      results.single(workload, "lru", 100, 1);
      for (int number = 1; number <= 11; number++) {
        results.single(workload, "p" + number, 100 - number * (workload.equals("a") ? 1 : 3), 1);
      }
    }
    Written report = results.report(folder);

    assertThat(report.page().select("#mpki-reduction .plot.across")).hasSize(3);
    assertThat(report.values("#mpki-reduction [data-policy=p11]"))
        .containsExactly(11.0, 33.0, 22.0);
    assertThat(report.page().select("#mpki-reduction svg text").eachText())
        .containsSubsequence(
            "a", "b", "mean", "p1", "p11", "1.00", "11.0", "3.00", "33.0", "2.00", "22.0");
  }

  @Test
  void aPolicyThatNeverFinishedLeavesTheOthersMeansWhole() throws IOException {
    twoWorkloads();
    results.unfinished("a", "mine", "single", "failed");
    results.unfinished("b", "mine", "single", "failed");
    Written report = results.report(folder);

    assertThat(report.csv("ranking", "rank", "policy")).last().isEqualTo("mine");
    assertThat(report.text("#speedup figcaption"))
        .contains("all 2 workloads", "no result for mine");
  }

  @Test
  void withoutACommonWorkloadThereIsNoMean() throws IOException {
    results.single("a", "lru", 10, 1);
    results.single("b", "lru", 10, 1);
    results.single("a", "ship", 9, 1.1);
    results.single("b", "ehc", 8, 1.2);
    Written report = results.report(folder);

    assertThat(report.ranking("speedup_percent")).containsOnly("n/a");
    assertThat(report.values("#speedup [data-value]")).containsExactly(10.0, 20.0);
    assertThat(report.text("#speedup figcaption")).contains("0 of 2");
    assertThat(report.text(".missing")).isEqualTo("EHC on a SHiP on b");
    List<String> warnings = new ArrayList<>();
    Report.write(folder, warnings::add);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("lacks 2 of its runs, such as EHC on a");
  }

  @Test
  void noMissesUnderLruIsNoReduction() throws IOException {
    twoWorkloads();
    results.single("fits", "lru", 0, 1);
    results.single("fits", "hawkeye", 0, 1);
    results.single("fits", "ehc", 0.1, 1);
    Written report = results.report(folder);

    assertThat(report.values("#mpki-reduction [data-mean]")).containsExactly(35.0, 30.0);
    assertThat(report.text("#mpki-reduction figcaption"))
        .contains("fits (LRU has no demand misses)");
    assertThat(report.page().html()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void manyMixesAreSortedForEachPolicyAndARefusalIsNoFailure() throws IOException {
    for (int mix = 0; mix < 10; mix++) {
      results.mix("m" + mix, "lru", 1);
      results.mix("m" + mix, "ship", mix % 2 == 0 ? 1.44 : 1);
      results.mix("m" + mix, "ehc", 1.09 - 0.01 * mix);
      results.unfinished("m" + mix, "min", "mix", "refused");
    }
    Written report = results.report(folder);

    assertThat(report.values("#mixes [data-policy=ehc]"))
        .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0);
    // (1.44^5)^(1/10) = 1.2
    assertThat(report.text("#mixes svg text")).contains("SHiP: geomean 20.00%");
    assertThat(report.rankedNames()).containsExactly("SHiP", "EHC", "LRU", "MIN");
    assertThat(report.text("#mixes figcaption")).contains("all 10 mixes");
    assertThat(report.page().select(".banner")).isEmpty();
  }

  @Test
  void aMixsMpkiIsOverAllItsInstructions() throws IOException {
    // (1000 + 1000 + 18,000) misses in (1 + 1 + 2) million instructions, and then half as many.
    MadeUp.addCore(results.mix("a+b+c", "lru", 1), 9, 2_000_000);
    MadeUp.addCore(results.mix("a+b+c", "ehc", 1.1), 4, 2_000_000);
    Written report = results.report(folder);

    assertThat(report.ranking("mpki")).containsExactly("2.500", "5.000");
    assertThat(report.values("#mpki-reduction [data-value]")).containsExactly(50.0);
  }

  @Test
  void mixesWithOneNameStayApart() throws IOException {
    results.mix("a+b+c", "ehc", 1.1).putArray("traces").add("a+b").add("c");
    results.mix("a+b+c", "ehc", 1.2).putArray("traces").add("a").add("b+c");

    assertThat(results.report(folder).values("#mixes [data-workload]")).containsExactly(10.0, 20.0);
  }

  @Test
  void weightedSimPointsAreComparedByMpkiAndNotByTheirRoundedCounts() throws IOException {
    results.single("a", "lru", 0.0014, 1);
    results.single("a", "ehc", 0.0007, 1.1);

    assertThat(results.report(folder).values("#mpki-reduction [data-value]")).containsExactly(50.0);
  }

  @Test
  void accessStreamsAreComparedByTheDemandMissesOfAllCores() throws IOException {
    results.stream("s", "lru", 30, 10);
    results.stream("s", "ship", 20, 10);
    Written report = results.report(folder);

    assertThat(report.ranking("demand_misses")).containsExactly("30", "40");
    assertThat(report.ranking("mpki_reduction_percent")).containsExactly("25.00%", "0.00%");
    assertThat(report.text("#speedup figcaption")).startsWith("No data: run lru");
  }

  @Test
  void withoutLruPoliciesAreRankedByMpki() throws IOException {
    results.single("a", "ship", 9, 1).putNull("speedup");
    results.single("a", "ehc/always", 8, 1).putNull("speedup");
    Written report = results.report(folder);

    assertThat(report.rankedNames()).containsExactly("EHC (always)", "SHiP");
    assertThat(report.text(".notes")).contains("Ranked by MPKI", "needs a finished run of lru");
  }
}
