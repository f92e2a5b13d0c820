package llcsim.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final String SIZE = "llc.size-per-core";
  private static final String CURVE = "#sweep-llc-size-per-core-mpki-reduction";

  private final MadeUp results = new MadeUp();

  @TempDir Path folder;

  /** EHC avoids this share of LRU's misses in workload a, and twice that in b. */
  private void point(int percent, String... keysAndValues) {
    results.at(keysAndValues);
    results.single("a", "lru", 100, 1);
    results.single("a", "ehc", 100 - percent, 1.1);
    results.single("b", "lru", 100, 1);
    results.single("b", "ehc", 100 - 2 * percent, 1.1);
  }

  @ParameterizedTest
  @CsvSource({"2MB, 2048KB, 30.00%", "1MB, 4MB, 45.00%"})
  void theRankingShowsTheConfiguredPointOrElseTheFirst(String configured, String shown, String mean)
      throws IOException {
    results.root.putObject("config").putObject("llc").put("size-per-core", configured);
    point(30, SIZE, "4MB");
    point(10, SIZE, "512KB");
    point(20, SIZE, "2048KB");
    Written report = results.report(folder);

    assertThat(report.ranking("mpki_reduction_percent")).first().isEqualTo(mean);
    assertThat(report.text("#speedup figcaption")).contains("At " + SIZE + "=" + shown);
    assertThat(report.values(CURVE + " [data-value]")).containsExactly(15.0, 30.0, 45.0);
    assertThat(report.text(CURVE + " svg text")).contains("512KB 2048KB 4MB", "log scale");
  }

  @Test
  void aCurveHoldsTheOtherKeysAtTheMainPointAndTheTableHasEveryPoint() throws IOException {
    results.root.putObject("config").putObject("l2").put("prefetcher", "stride");
    point(2, SIZE, "1MB", "l2.prefetcher", "none");
    point(4, SIZE, "1MB", "l2.prefetcher", "stride");
    point(6, SIZE, "2MB", "l2.prefetcher", "none");
    point(8, SIZE, "2MB", "l2.prefetcher", "stride");
    Written report = results.report(folder);

    assertThat(report.values(CURVE + " [data-value]")).containsExactly(6.0, 12.0);
    assertThat(report.values("#sweep-l2-prefetcher-mpki-reduction [data-value]"))
        .containsExactly(3.0, 6.0);
    assertThat(report.csv("sweep", "sweep", "policy", "mpki_reduction_percent"))
        .hasSize(8)
        .contains(SIZE + "=2MB l2.prefetcher=none ehc 9.000000");
  }

  @Test
  void aFailureAtOnePointTakesTheWorkloadOutOfTheWholeCurve() throws IOException {
    point(10, SIZE, "1MB");
    results.at(SIZE, "2MB").single("a", "lru", 100, 1);
    results.single("a", "ehc", 80, 1.1);
    results.single("b", "lru", 100, 1);
    results.unfinished("b", "ehc", "single", "failed");
    Written report = results.report(folder);

    assertThat(report.values(CURVE + " [data-value]")).containsExactly(10.0, 20.0);
    assertThat(report.text(CURVE + " figcaption")).contains("1 of 2", "b (a run is missing)");
    assertThat(report.text(".missing")).isEqualTo("EHC at " + SIZE + "=2MB on b");
  }

  @Test
  void aNamedCaseIsJudgedByTheKeysThatItSets() throws IOException {
    ObjectNode config = results.root.putObject("config").put("l2.prefetcher", "stride");
    ArrayNode cases = config.putObject("sweep").putArray("prefetch");
    cases.addObject().put("name", "off").putObject("l2").put("prefetcher", "none");
    cases.addObject().put("name", "on").putObject("l2").put("prefetcher", "stride");
    point(10, "prefetch", "off");
    point(20, "prefetch", "on");

    assertThat(results.report(folder).text("#speedup figcaption")).contains("At prefetch=on.");
  }

  @Test
  void withoutAWorkloadThatFinishedEverywhereThereIsNoCurve() throws IOException {
    results.at(SIZE, "1MB").single("a", "lru", 1, 1);
    results.unfinished("b", "lru", "single", "failed");
    results.at(SIZE, "2MB").single("b", "lru", 1, 1);
    results.unfinished("a", "lru", "single", "failed");

    assertThat(results.report(folder).text("#sweep-curves figcaption")).startsWith("No data");
  }

  @Test
  void pointsThatRunDifferentMixesSaySo() throws IOException {
    results.at("cores", "2").mix("a+a", "ehc", 1.1);
    results.at("cores", "4").mix("a+a+a+a", "ehc", 1.2);
    Written report = results.report(folder);

    assertThat(report.values("#sweep-cores-weighted-speedup [data-value]"))
        .containsExactly(10.0, 20.0);
    assertThat(report.text("#sweep-cores-weighted-speedup figcaption"))
        .contains("different mixes", "At cores=4, the geometric mean covers 1 mix");
  }

  @Test
  void aPointWithNoFinishedRunIsNeitherShownNorJoinedByACurve() throws IOException {
    results.root.putObject("config").putObject("llc").put("size-per-core", "2MB");
    point(10, SIZE, "1MB");
    results.at(SIZE, "2MB").unfinished("a", "ehc", "single", "failed");
    point(20, SIZE, "4MB");
    Written report = results.report(folder);

    assertThat(report.ranking("mpki_reduction_percent")).first().isEqualTo("15.00%");
    assertThat(report.page().select(CURVE + " .plot .curve").attr("d")).matches("M[^LM]+M[^LM]+");
  }
}
