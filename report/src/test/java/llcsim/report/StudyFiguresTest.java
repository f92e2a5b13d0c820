package llcsim.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studies' shares are taken in each workload, and then averaged with equal weights. */
class StudyFiguresTest {
  private final MadeUp results = new MadeUp();

  @TempDir Path folder;

  @Test
  void noAverseShare() throws IOException {
    MadeUp.noAverse(results.single("a", "hawkeye", 1, 1), 1, 10);
    MadeUp.noAverse(results.single("b", "hawkeye", 1, 1), 500, 1000);
    MadeUp.noAverse(results.single("idle", "hawkeye", 1, 1), 0, 0);
    Written report = results.report(folder);

    assertThat(report.values("#no-averse [data-value]")).containsExactly(10.0, 50.0, 30.0);
    assertThat(report.text("#no-averse figcaption")).contains("idle (nothing was replaced)");
    assertThat(report.text(".published"))
        .contains("15.1% (0.5 to 42.9) 30.0% (10.0 to 50.0), over 2 of 3 workloads");
  }

  @Test
  void hitCountErrorsInBothReadings() throws IOException {
    results.single("a", "lru", 1, 1);
    results.single("b", "lru", 1, 1);
    ObjectNode a = results.extra("study", "a", 1);
    ObjectNode b = results.extra("study", "b", 1);
    MadeUp.hitCounts(a, "block", "bypass_ignored", 10, 5, 2, 1, 0, 1, 0, 0, 0, 1);
    MadeUp.hitCounts(b, "block", "bypass_ignored", 0, 900, 100, 0, 0, 0, 0, 0, 0, 0);
    MadeUp.hitCounts(a, "block", "bypass_as_residency", 0, 1, 3, 0, 0, 0, 0, 0, 0, 0);
    MadeUp.hitCounts(b, "block", "bypass_as_residency", 0, 3, 0, 0, 1, 0, 0, 0, 0, 0);
    Written report = results.report(folder);

    // (50, 20, 10, 0, 20) with (90, 10, 0, 0, 0); then (25, 75, 0, 0, 0) with (75, 0, 0, 25, 0).
    assertThat(report.values("#block-hit-counts [data-mean]"))
        .containsExactly(70.0, 15.0, 5.0, 0.0, 10.0, 50.0, 37.5, 0.0, 12.5, 0.0);
    assertThat(report.csv("block-hit-counts", "kind", "reading", "unpredicted_percent"))
        .contains("arithmetic_mean bypass_ignored 25.000000");
    assertThat(report.text(".published"))
        .contains("81.5% 85.0% (70.0 to 100.0) if a bypass is no residency 87.5% (75.0 to 100.0)");
    assertThat(report.text("#block-hit-counts figcaption"))
        .contains("fewer than 100 predictions for a, b.");
    assertThat(report.text("#region-hit-counts figcaption")).contains("studies.hit-counts=[min]");
    assertThat(report.rankedNames()).containsExactly("LRU");
  }

  @Test
  void eachStudiedPolicyHasItsOwnHitCountFigure() throws IOException {
    MadeUp.hitCounts(results.single("a", "ship", 1, 1), "region", "bypass_ignored", 0, 1, 1);
    MadeUp.hitCounts(results.single("a", "ship++", 1, 1), "region", "bypass_ignored", 0, 1, 3);
    Written report = results.report(folder);

    assertThat(report.values("#region-hit-counts-ship [data-error=0]")).containsExactly(50.0);
    assertThat(report.values("#region-hit-counts-ship-2 [data-error=0]")).containsExactly(25.0);
  }

  @Test
  void victimQuality() throws IOException {
    ranks("a", "hawkeye", 2, 1, 1);
    ranks("b", "hawkeye", 100, 0, 0);
    ranks("a", "ehc", 0, 2, 2);
    ranks("b", "ehc", 50, 50, 0);
    Written report = results.report(folder);

    // Hawkeye: (50, 75, 100) with (100, 100, 100), and mean ranks of 0.75 and 0.
    assertThat(report.values("#victim-quality [data-policy=hawkeye]"))
        .containsExactly(75.0, 87.5, 100.0);
    assertThat(report.values("#victim-quality [data-policy=ehc]"))
        .containsExactly(25.0, 75.0, 100.0);
    assertThat(report.text(".published")).contains("Hawkeye (mean rank 0.38 against 1.00)");
  }

  private void ranks(String workload, String policy, int... counts) {
    MadeUp.studies(results.single(workload, policy, 1, 1))
        .set("victim_rank", MadeUp.JSON.valueToTree(counts));
  }
}
