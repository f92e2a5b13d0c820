package llcsim.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** What the report's files hold, and how they replace earlier ones. */
class FilesTest {
  private static final List<String> POLICIES = List.of("lru", "ship", "hawkeye", "ehc");
  private static final List<String> FIGURES =
      List.of(
          "mpki-reduction",
          "speedup",
          "mixes",
          "no-averse",
          "block-hit-counts",
          "region-hit-counts",
          "victim-quality");

  @TempDir Path folder;

  @Test
  void namesStayTextInHtmlSvgAndCsv() throws Exception {
    List<String> names =
        List.of(
            "<b>&\"", "=1+1", "</svg><script>", "a,b\n", "\0\33" + (char) 0xD800 + (char) 0xFFFF);
    List<String> policies = List.of("lru", "ehc/<b>&\"", "hawkeye", "=1+1");
    MadeUp results = new MadeUp();
    for (String value : names) {
      results.at("../<b>", value).addRandom(names, policies, 2);
    }
    results.unfinished("<b>", "<b>", "single", "failed").put("error", "<b>");
    results.root.putArray("warnings").add("<b>");
    results.root.putObject("config").put("<b>", "<script>");
    Written report = results.report(folder);

    assertThat(report.page().select("b, script")).isEmpty();
    assertThat(report.page().select("#speedup [data-workload]").eachAttr("data-workload"))
        .contains("<b>&\"", "=1+1", "</svg><script>");
    assertThat(report.csv("speedup", "workload", "policy")).contains("'=1+1 '=1+1", "a,b\n ehc");
    List<String> drawn = report.page().select("figure").eachAttr("id");
    assertThat(drawn).containsAll(FIGURES).contains("sweep-b-speedup");
    for (String name : drawn) {
      Document svg =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(report.figure(name + ".svg").toFile());
      assertThat(svg.getDocumentElement().getNamespaceURI())
          .isEqualTo("http://www.w3.org/2000/svg");
      assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    }
  }

  @Test
  void aBuiltInPolicyLooksTheSameInEveryFigureAndExperiment() throws IOException {
    Written all = MadeUp.random(List.of("a"), POLICIES, 1).report(folder.resolve("all"));
    Written few =
        MadeUp.random(List.of("b"), List.of("mine", "hawkeye/x", "hawkeye", "lru"), 0)
            .report(folder.resolve("few"));

    List<Element> bars = new ArrayList<>(all.page().select(".bar[data-policy=hawkeye]"));
    bars.addAll(few.page().select(".bar[data-policy=hawkeye]:not([data-variant=x])"));
    String curve = all.page().select("#victim-quality [data-policy=hawkeye]").attr("stroke");
    assertThat(bars).hasSize(7).extracting(FilesTest::fill).containsOnly(fill(bars.get(0)));
    assertThat(fill(bars.get(0))).contains(curve);
  }

  @Test
  void thirtyPoliciesDifferWithoutTheirHues() throws IOException {
    List<String> policies =
        new ArrayList<>(
            List.of(
                "lru srrip drrip ship ship++ mpppb hawkeye ehc ehc-region mockingjay min"
                    .split(" ")));
    policies.addAll(MadeUp.numbered("ehc/v", 20));
    Written report = MadeUp.random(List.of("a"), policies, 0).report(folder);

    // Two fills may share a motif only if their grounds differ plainly in lightness.
    List<Element> bars = report.page().select("#speedup .bar");
    for (Element bar : bars) {
      for (Element other : bars.subList(0, bars.indexOf(bar))) {
        if (withoutColours(fill(bar)).equals(withoutColours(fill(other)))) {
          assertThat(Math.abs(lightness(bar) - lightness(other)))
              .as(bar + " and " + other)
              .isGreaterThan(40);
        }
      }
    }
    List<String> dashes =
        report.page().select("#victim-quality .plot .curve").eachAttr("stroke-dasharray");
    List<String> markers = report.page().select("#victim-quality [data-rank=0]").eachAttr("d");
    assertThat(IntStream.range(0, 31).mapToObj(at -> dashes.get(at) + markers.get(at)))
        .doesNotHaveDuplicates();
  }

  @Test
  void anOutlierIsCutAndShowsItsValue() throws IOException {
    MadeUp results = MadeUp.random(MadeUp.numbered("w", 9), List.of("lru", "ehc"), 0);
    results.single("outlier", "lru", 1, 1);
    results.single("outlier", "ehc", 91, 1);
    Written report = results.report(folder);

    assertThat(report.page().select("#mpki-reduction .tick text").eachText())
        .allMatch(tick -> tick.matches("−?\\d\\d?"));
    assertThat(report.text("#mpki-reduction svg text")).contains("−9000");
    assertThat(report.text("#mpki-reduction figcaption")).contains("is cut");
  }

  @Test
  void theSameResultsGiveTheSameBytesInAnyLocale() throws IOException {
    MadeUp results = MadeUp.random(List.of("a", "b"), POLICIES, 12);
    results.report(folder.resolve("first"));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      results.report(folder.resolve("second"));
    } finally {
      Locale.setDefault(before);
    }

    assertThat(contents(folder.resolve("second")))
        .hasSize(18)
        .isEqualTo(contents(folder.resolve("first")));
  }

  @Test
  void staleFiguresGoAndUsersFilesStay() throws IOException {
    Written first = MadeUp.random(List.of("a"), POLICIES, 1).report(folder);
    Path copy = Files.copy(first.figure("mixes.svg"), first.figure("mixes-final.svg"));
    Path outside = Files.writeString(folder.resolve("notes.txt"), "mine");
    Files.writeString(first.figure(".llcsim-files"), "../notes.txt\n", StandardOpenOption.APPEND);
    Written second = MadeUp.random(List.of("a"), POLICIES, 0).report(folder);

    assertThat(second.figure("mixes.svg")).doesNotExist();
    assertThat(second.figure("mixes.csv")).doesNotExist();
    assertThat(List.of(copy, outside, second.figure("speedup.svg"))).allMatch(Files::exists);
    assertThat(second.text("#mixes figcaption")).startsWith("No data").contains("--mix");
  }

  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file), Files.readString(file));
      }
    }
    return contents;
  }

  /** A bar's colour, or its pattern's width and content. */
  private static String fill(Element bar) {
    String fill = bar.attr("fill");
    if (!fill.startsWith("url(")) {
      return fill;
    }
    Element pattern = bar.root().expectFirst(fill.substring(4, fill.length() - 1));
    return pattern.attr("width") + pattern.html();
  }

  private static String withoutColours(String fill) {
    return fill.replaceAll("#\\w{6}", "");
  }

  private static double lightness(Element bar) {
    String fill = fill(bar);
    int at = fill.indexOf('#') + 1;
    int colour = Integer.parseInt(fill.substring(at, at + 6), 16);
    return 0.299 * (colour >> 16) + 0.587 * (colour >> 8 & 255) + 0.114 * (colour & 255);
  }
}
