package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever an experiment file holds, it is planned or refused in words. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConfigFuzzTest extends CommandLineFixture {
  private static final String EXPERIMENT =
      """
      format-version = 1
      vars.dir = "."
      workloads = ["s*.txt", { name = p, simpoints = [{ trace = ${vars.dir}"/t.champsim", weight = 0.5 }] }]
      mixes { list = [[p, p], { name = m, workloads = [p, p] }], count = 1, measure = 1K }
      policy = [lru, "ship++"]
      variants."ship++".small { counter-bits = 2 }
      sweep { llc.ways = [8, 4], pf = [{ name = off, l2.prefetcher = none }] }
      studies { victim-rank = all, region-size = 4KB }
      llc.size-per-core = 64KB
      interval = 10K
      """;
  private static final String LISTS = "[${vars.a%d}, ${vars.a%<d}]";
  private static final List<String> PIECES =
      List.of(
          "",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          "\"\"",
          "null",
          "-1",
          "0",
          "1e99",
          "9999999999999999999",
          "1.5",
          "${policy}",
          "${?x}",
          "${mixes}",
          "+=",
          ".",
          "\"a.b\"",
          "\"\\u0000\"",
          "*",
          "\"[\"",
          ",",
          "\n",
          "auto",
          "all",
          "name",
          "sweep",
          "include \"x\"",
          "p",
          "true");

  @Test
  void aMutatedFileIsPlannedOrRefused() throws IOException {
    loads("s.txt", 1, 2);
    Program.random(1, 2000, 100).writeTo(folder.resolve("t.champsim"));
    run(write("x.conf", EXPERIMENT), "--dry-run").expectDone();
    List<String> tokens =
        Pattern.compile("\"[^\"]*\"|[\\w-]+|\\W")
            .matcher(EXPERIMENT)
            .results()
            .map(match -> match.group())
            .toList();
    Random random = new Random(1);
    int planned = 0;
    for (int round = 0; round < 500; round++) {
      List<String> mutated = new ArrayList<>(tokens);
      int at = random.nextInt(tokens.size());
      while (round % 4 > 0 && !tokens.get(at).matches("[\\w\"].*")) {
        at = random.nextInt(tokens.size());
      }
      mutated.set(at, PIECES.get(random.nextInt(PIECES.size())));
      String text = String.join("", mutated);
      Reply reply = run(write("x.conf", text), "--dry-run");
      assertThat(reply.status()).as(text + reply.err()).isIn(0, 2);
      assertThat(reply.err()).as(text).doesNotContain("Exception", "\tat ");
      planned += reply.status() == 0 ? 1 : 0;
    }
    assertThat(planned).isBetween(10, 490);
  }

  @ParameterizedTest
  @MethodSource("excesses")
  void whatIsFarBeyondRealUseIsRefused(String limit, String text) throws IOException {
    run(write("x.conf", text)).expectRefusal("x.conf", limit);
  }

  static Stream<Arguments> excesses() {
    return Stream.of(
        excess("32 levels", "vars.a = " + "[".repeat(40) + "]".repeat(40)),
        excess("32 levels", "vars " + "{ a ".repeat(100_000)),
        excess("32 levels", "vars" + ".a".repeat(100_000) + " = 1"),
        excess("8,192", "x".repeat(1_000_000) + " = 1"),
        excess("2 MB", "# " + "x".repeat(3 << 20)),
        excess("too large", doubling(LISTS, 19)),
        excess("llc.size-per-core must be", "llc.size-per-core = 1TB"),
        excess("llc.ways must be", "llc.ways = 1M"));
  }

  @Test
  void filesThatEachIncludeTheNextTwiceAreRefused() throws IOException {
    for (int i = 0; i < 40; i++) {
      write(i + ".conf", "include \"%d.conf\"\n".formatted(i + 1).repeat(2));
    }
    write("40.conf", "");
    run(folder.resolve("0.conf")).expectRefusal("the limit is 200");
  }

  @Tag("acceptance")
  @ParameterizedTest
  @ValueSource(strings = {LISTS, "${vars.a%d}${vars.a%<d}"})
  void substitutionsThatMultiplyAreRefusedInASmallHeap(String value) throws Exception {
    process(
            "env",
            "LLCSIM_JAVA_OPTS=-Xmx32m",
            HOME.resolve("llcsim"),
            "run",
            write("x.conf", doubling(value, 29)))
        .expectRefusal("x.conf", "too large");
  }

  @Test
  void aFlagCannotIncludeAUrl() throws IOException {
    run(set("vars.a={ include url(\"" + write("y.conf", "b = 1").toUri() + "\") }"))
        .expectRefusal("only files can be included");
  }

  private static Arguments excess(String limit, String text) {
    return Arguments.argumentSet(limit, limit, text);
  }

  private static String doubling(String value, int times) {
    return IntStream.range(0, times)
        .mapToObj(i -> "vars.a" + (i + 1) + " = " + value.formatted(i))
        .collect(Collectors.joining("\n", "vars.a0 = text\n", ""));
  }
}
