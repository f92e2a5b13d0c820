package llcsim.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import llcsim.core.support.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored, saved-again, damaged and foreign {@code results.json} files. */
class ResultsFileTest {
  private static final Path VERSION_1 =
      Path.of(
          System.getProperty("llcsim.home"), "runner/src/test/resources/version-1/results.json");

  @TempDir Path folder;

  @Test
  void theResultsOfVersionOneOpen() throws IOException {
    Written report = draw(Files.readAllBytes(VERSION_1));

    Map<String, Integer> misses = new HashMap<>();
    for (Map<String, String> row : Written.readCsv(VERSION_1.resolveSibling("results.csv"))) {
      misses.merge(row.get("policy"), Integer.valueOf(row.get("llc_demand_misses")), Integer::sum);
    }
    assertThat(report.csv("ranking", "policy", "demand_misses"))
        .containsExactlyInAnyOrderElementsOf(
            misses.keySet().stream()
                .map(policy -> policy + " " + misses.get(policy) + ".000000")
                .toList());
    assertThat(report.text(".config")).contains("llc.ways = 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndCrlfChangeNothing(String charset) throws IOException {
    String clean = Files.readString(draw(Files.readAllBytes(VERSION_1)).file());
    String saved = (char) 0xFEFF + Files.readString(VERSION_1).replace("\n", "\r\n");

    assertThat(draw(saved.getBytes(charset)).file())
        .content(StandardCharsets.UTF_8)
        .isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                           | the file is empty
          {"format_version": 1, "runs": [{"a": "b      | line 1, column 40: not valid JSON: the file is cut short
          {"format_version": 1,}                       | line 1, column 22: not valid JSON
          {"format_version": 1} {}                     | there is more after its end
          {"format_version": 1, "format_version": 1}   | Duplicate field 'format_version'
          workload,policy                              | not valid JSON
          [1, 2]                                       | not llcsim's results
          {"benchmarks": []}                           | not llcsim's results
          {"format_version": 2, "runs": "elsewhere"}   | format_version is 2, but this llcsim reads format_version 1; use a newer llcsim
          {"format_version": "1"}                      | format_version must be a number, not "1"
          {"format_version": 1}                        | runs is missing
          {"format_version": 1, "runs": []}            | runs is empty
          {"format_version": 1, "runs": [7]}           | runs[0] must be an object, not 7
          """)
  void aFileThatIsNotResultsIsRefusedAndNothingIsWritten(String text, String cause) {
    assertThatThrownBy(() -> draw(text.getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(folder.resolve("results.json") + ": ")
        .hasMessageContaining(cause);
    assertThat(folder.toFile().list()).containsExactly("results.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /runs/1/speedup      | "1,05"  | runs[1].speedup must be a number, not "1,05"
          /runs/1/cores/0/mpki | -1      | runs[1].cores[0].mpki must be 0 or a number from
          /runs/1/cores        | []      | runs[1].cores is missing or empty
          /runs/1/status       | "done"  | runs[1].status must be one of ok, failed, refused
          /runs/1/workload     | null    | runs[1].workload is missing
          /runs/1/policy       | "lru"   | runs[1] repeats an earlier run of LRU on a
          """)
  void aWrongValueIsRefusedByItsPlace(String pointer, String value, String cause)
      throws IOException {
    MadeUp results = MadeUp.random(List.of("a"), List.of("lru", "ehc"), 0);
    replace(results.root, JsonPointer.compile(pointer), MadeUp.JSON.readTree(value));

    assertThatThrownBy(() -> results.report(folder)).hasMessageContaining(cause);
  }

  @Test
  void aMissingFileAndAFileInTheWayAreNamed() throws IOException {
    assertThatThrownBy(() -> Report.write(folder))
        .hasMessage(folder.resolve("results.json") + ": no such file or folder");
    Files.createFile(folder.resolve("figures"));
    assertThatThrownBy(() -> draw(Files.readAllBytes(VERSION_1)))
        .hasMessage(folder.resolve("figures") + ": a file of that name is in the way");
    assertThatThrownBy(() -> Report.write(folder.resolve("results.json")))
        .hasMessageContaining("give the one that holds results.json");
  }

  @Test
  void anyDamageGivesAReportOrAnError() throws IOException {
    MadeUp results = new MadeUp();
    for (String ways : List.of("8", "16")) {
      results.at("llc.ways", ways).addRandom(List.of("a"), List.of("lru", "ehc"), 1);
    }
    JsonNode values =
        MadeUp.JSON.readTree(
            "[null, 0, 0, -1, 1e19, 1e-19, 1e300, \"\", \"mix\", \"failed\", [], [0], {}, true]");
    Random random = new Random(1);
    int drawn = 0;
    int rounds = 200;
    for (int round = 0; round < rounds; round++) {
      ObjectNode damaged = results.root.deepCopy();
      replace(damaged, somewhere(damaged, random), values.get(random.nextInt(values.size())));
      byte[] bytes = MadeUp.JSON.writeValueAsBytes(damaged);
      if (round % 5 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Files.write(folder.resolve("results.json"), bytes);
      try {
        assertThat(Files.readString(Report.write(folder))).doesNotContain("NaN", "Infinity");
        drawn++;
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(folder.resolve("results.json") + ": ");
      }
    }
    assertThat(drawn).isBetween(rounds / 10, rounds * 9 / 10);
  }

  private Written draw(byte[] results) throws IOException {
    Files.write(folder.resolve("results.json"), results);
    return Written.by(Report.write(folder));
  }

  private static JsonPointer somewhere(JsonNode root, Random random) {
    JsonPointer pointer = JsonPointer.empty();
    JsonNode node = root;
    while (!node.isEmpty() && (node == root || random.nextInt(8) > 0)) {
      int index = random.nextInt(node.size());
      pointer =
          node.isArray()
              ? pointer.appendIndex(index)
              : pointer.appendProperty(List.copyOf(node.properties()).get(index).getKey());
      node = root.at(pointer);
    }
    return pointer;
  }

  private static void replace(JsonNode root, JsonPointer pointer, JsonNode value) {
    JsonNode parent = root.at(pointer.head());
    if (parent instanceof ArrayNode list) {
      list.set(pointer.last().getMatchingIndex(), value);
    } else {
      ((ObjectNode) parent).set(pointer.last().getMatchingProperty(), value);
    }
  }
}
