package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResultFilesTest extends CommandLineFixture {
  private static final Path VERSION_1 = Path.of("src/test/resources/version-1");

  /** The stored files are those of the first release. Later ones may add to them, and no more. */
  @Test
  void aVersionOneExperimentStillGivesEveryColumnAndField() throws IOException {
    Reply reply = run(VERSION_1.resolve("experiment.conf")).expectDone();
    List<Map<String, String>> stored = table(VERSION_1.resolve("results.csv"), ",");
    assertThat(reply.rows()).hasSameSizeAs(stored);
    IntStream.range(0, stored.size())
        .forEach(i -> assertThat(reply.rows().get(i)).containsAllEntriesOf(stored.get(i)));
    assertThat(leaves("", reply.json()))
        .containsAll(
            leaves("", new ObjectMapper().readTree(VERSION_1.resolve("results.json").toFile())));
  }

  @Test
  void jsonRecordsTheInputAndEveryResolvedValue() throws IOException {
    JsonNode json =
        run(
                "--trace",
                write("abc.csv", "a,c0"),
                "--policy",
                "shippp",
                set("policies.ship++.sampled-sets=8", "llc.latency=30"))
            .expectDone()
            .json();
    assertThat(json.at("/inputs/0/sha256").asText())
        .isEqualTo("052ec0abb06f5b9fd1a7d164f80847c6fe24ea0b864151cb916187daf86e2f03");
    assertThat(json.at("/runs/0/parameters/sampled-sets").intValue()).isEqualTo(8);
    assertThat(json.at("/config/policies/ship++/counter-bits").intValue()).isEqualTo(3);
    assertThat(json.at("/config/llc/latency").intValue()).isEqualTo(30);
  }

  @Test
  void aWorkloadsNameStaysTextInTheCsv() throws IOException {
    Reply reply = run("--trace", loads("=1+1,\"x\".txt", 1), "--policy", "lru").expectDone();
    assertThat(Files.readAllLines(reply.results().resolve("results.csv")).get(1))
        .startsWith("\"'=1+1,\"\"x\"\"\",lru,");
    assertThat(reply.json().at("/runs/0/workload").asText()).isEqualTo("=1+1,\"x\"");
  }

  @Test
  void earlierResultsAreKept() throws IOException {
    Path trace = loads("t.txt", 1);
    Path results = run("--trace", trace, "--policy", "lru").results();
    String before = Files.readString(results.resolve("results.csv"));
    run("--trace", trace, "--policy", "ship", "--out", results).expectDone();
    assertThat(results.resolve("earlier/1/results.csv")).hasContent(before);
    assertThat(results.resolve("results.csv")).content().contains(",ship,");
  }

  private static List<String> leaves(String path, JsonNode node) {
    if (node.isArray()) {
      return IntStream.range(0, node.size())
          .mapToObj(i -> leaves(path + "/" + i, node.get(i)))
          .flatMap(List::stream)
          .toList();
    }
    return node.isObject()
        ? node.properties().stream()
            .flatMap(field -> leaves(path + "/" + field.getKey(), field.getValue()).stream())
            .toList()
        : List.of(path);
  }
}
