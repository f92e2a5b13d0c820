package llcsim.report.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import llcsim.report.MadeUp;
import llcsim.report.Written;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens reports in a real browser. */
@Tag("acceptance")
class BrowserTest {
  private static final Path HOME = Path.of(System.getProperty("llcsim.home"));
  private static final List<String> SIX =
      List.of("lru", "drrip", "ship", "mpppb", "hawkeye", "ehc");
  private static final List<String> RESULTS = List.of("mpki-reduction", "speedup", "mixes");
  private static final List<String> STUDIES =
      List.of("no-averse", "block-hit-counts", "region-hit-counts", "victim-quality");

  @TempDir static Path profile;

  private static Chromium browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() {
    browser = new Chromium(profile);
  }

  @AfterAll
  static void stopBrowser() {
    browser.close();
  }

  @Test
  void theQuickStartDrawsThePapersSevenFigures() throws Exception {
    Path out = run(HOME.resolve("conf/quickstart.conf"));
    Map<String, JsonNode> figures = openCleanly(out.resolve("report.html"));

    assertThat(figures.keySet()).hasSize(7).containsAll(RESULTS).containsAll(STUDIES);
    Expected expected = new Expected(out);
    for (String measure : RESULTS) {
      int workloads = expected.workloads(measure).size();
      assertThat(figures.get(measure).path("marks"))
          .hasSize(5 * (workloads > 1 ? workloads + 1 : 1));
      assertMatches(expected, figures.get(measure), measure, "");
    }
    List<Double> speedups =
        SIX.stream()
            .map(policy -> expected.mean("speedup", policy, "", ""))
            .sorted(Comparator.reverseOrder())
            .toList();
    assertThat(browser.texts(".ranking [data-column=speedup_percent]"))
        .isEqualTo(
            speedups.stream()
                .map(mean -> String.format(Locale.ROOT, "%.2f%%", mean).replace('-', '−'))
                .toList());

    Path page = out.resolve("report.html");
    Path first = Files.move(page, folder.resolve("first.html"));
    llcsim("report", out.toString());
    assertThat(page).hasSameBinaryContentAs(first);
  }

  @Test
  void aSweepWithHostileNamesDrawsItsCurves() throws Exception {
    Files.copy(
        HOME.resolve("samples/flow.champsimtrace.xz"), folder.resolve("<b>&\".champsimtrace.xz"));
    Files.copy(
        HOME.resolve("samples/glpk.champsimtrace.xz"), folder.resolve("=1+1.champsimtrace.xz"));
    String experiment =
        """
        workloads = ["<b>&\\".champsimtrace.xz", "=1+1.champsimtrace.xz"]
        mixes.list = [["<b>&\\"", "=1+1"]]
        policy = [lru, hawkeye, ehc]
        variants.ehc.twice.expected-hits = 2
        warmup = 200k
        measure = 400k
        llc.size-per-core = 256KB
        sweep { llc.size-per-core = [64KB, 128KB, 256KB] }
        """;
    Path out = run(Files.writeString(folder.resolve("sweep.conf"), experiment));
    Map<String, JsonNode> figures = openCleanly(out.resolve("report.html"));

    Expected expected = new Expected(out);
    for (String measure : RESULTS) {
      assertMatches(expected, figures.get(measure), measure, "llc.size-per-core=256KB");
    }
    for (String measure : List.of("mpki", "mpki-reduction", "speedup", "weighted-speedup")) {
      JsonNode figure = figures.get("sweep-llc-size-per-core-" + measure);
      assertThat(figure.path("marks")).hasSize(measure.equals("mpki") ? 12 : 9);
      assertMatches(expected, figure, measure, "");
    }
    assertThat(browser.texts("#speedup text")).contains("<b>&\"", "=1+1", "EHC (twice)");
    assertThat(browser.texts("b")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 1, w",
    "6, 20, 20, WWWWmmmm",
    "50, 0, 100, 400.perlbench-and-a-name-that-goes-on-and-on-"
  })
  void labelsFitAtAnySize(int workloads, int variants, int mixes, String name) throws IOException {
    List<String> policies = new ArrayList<>(SIX);
    policies.addAll(MadeUp.numbered("ehc/" + name, variants));
    MadeUp results = new MadeUp();
    for (String value : MadeUp.numbered(name, 5)) {
      results.at("key", value).addRandom(MadeUp.numbered(name, workloads), policies, mixes);
      for (String policy : workloads > 1 ? policies : List.<String>of()) {
        results.single(
            "outlier", policy, policy.equals("lru") ? 1 : 50, policy.equals("lru") ? 1 : 9);
      }
    }
    Written report = results.report(folder);

    assertThat(openCleanly(report.file()).keySet()).containsAll(RESULTS).containsAll(STUDIES);
    assertThat(browser.open(folder.resolve("figures/speedup.svg"))).isEmpty();
    assertThat(browser.texts("parsererror")).isEmpty();
  }

  @Test
  void theChecksNoticeAFaultyPage() throws IOException {
    String page =
        """
        <!DOCTYPE html><img src="absent.png"><script>console.error('broken')</script>
        <figure id="f"><svg width="90" height="40">
        <text y="20">one</text><text x="5" y="22">two</text><text x="80" y="20">three</text></svg>
        """;

    assertThat(browser.open(Files.writeString(folder.resolve("faulty.html"), page)))
        .anyMatch(line -> line.contains("broken"))
        .anyMatch(line -> line.matches("request for .*absent.png"));
    assertThat(browser.figures().get("f").path("faults"))
        .map(JsonNode::asText)
        .containsExactly("two overlaps one", "three is clipped");
  }

  /** No noise, no faulty label, and each mark is where the axis says that its value is. */
  private static Map<String, JsonNode> openCleanly(Path page) throws IOException {
    assertThat(browser.open(page)).isEmpty();
    Map<String, JsonNode> figures = browser.figures();
    figures.forEach(
        (name, figure) -> {
          assertThat(figure.path("faults")).as(name).isEmpty();
          assertThat(figure.path("marks")).as(name).isNotEmpty();
          for (JsonNode mark : figure.path("marks")) {
            double shown =
                Math.max(
                    number(mark, "low"), Math.min(number(mark, "high"), number(mark, "value")));
            assertThat(number(mark, "drawn"))
                .as("%s %s", name, mark)
                .isCloseTo(shown, within(number(mark, "perPixel") / 4));
          }
        });
    return figures;
  }

  private static void assertMatches(
      Expected expected, JsonNode figure, String measure, String mainPoint) {
    for (JsonNode mark : figure.path("marks")) {
      String policy = mark.path("policy").asText();
      String variant = mark.path("variant").asText();
      String point = mark.path("sweep").asText(mainPoint);
      double value =
          mark.has("workload")
              ? expected.value(measure, mark.path("workload").asText(), policy, variant, point)
              : expected.mean(measure, policy, variant, point);
      assertThat(number(mark, "value")).as("%s %s", measure, mark).isCloseTo(value, within(1e-5));
    }
  }

  private static double number(JsonNode mark, String name) {
    return Double.parseDouble(mark.path(name).asText());
  }

  private Path run(Path experiment) throws IOException, InterruptedException {
    Path out = folder.resolve("results");
    llcsim(
        "run",
        experiment.toString(),
        "--out",
        out.toString(),
        "--cache",
        folder.resolve("cache").toString());
    return out;
  }

  private void llcsim(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder launcher = new ProcessBuilder(HOME.resolve("llcsim").toString());
    launcher.command().addAll(List.of(arguments));
    Process process = launcher.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
