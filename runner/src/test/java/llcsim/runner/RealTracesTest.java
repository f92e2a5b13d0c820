package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import llcsim.api.trace.Instruction;
import llcsim.core.config.ConfigLoader;
import llcsim.core.config.Keys;
import llcsim.core.plugin.Catalog;
import llcsim.core.trace.TraceCursor;
import llcsim.core.trace.TraceFile;
import llcsim.runner.experiment.Traces;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the formats' own tools wrote, and real pipes. */
@Tag("acceptance")
class RealTracesTest extends TraceFixture {
  private static final Path FORMATS =
      HOME.resolve(System.getProperty("llcsim.shared", "../shared")).resolve("formats");
  private static final Map<String, List<String>> CAUSES =
      Map.of(
          "lfs.champsimtrace.xz", List.of("Git LFS pointer"),
          "log.trace.gz", List.of("not a trace", "starts with the text"),
          "rec72.trace.xz", List.of("72-byte records"),
          "rec96.xz", List.of("96-byte records of a fork", "not CloudSuite"),
          "test.out.xz", List.of("size changes after 491,990 records of 64 bytes"),
          "twice.gz", List.of("compressed twice", "1112-byte records"));

  @Test
  void everyPublicFileGivesItsCountsOrItsCause() throws IOException {
    List<Map<String, String>> rows = table(FORMATS.resolve("counts.tsv"), "\t");
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      Path file = FORMATS.resolve(row.get("file"));
      if (row.get("verdict").equals("reads")) {
        JsonNode facts = inspect(file);
        Stream.of("format", "records", "loads", "stores")
            .filter(key -> !row.get(key).equals("-"))
            .forEach(
                key -> assertThat(facts.get(key).asText()).as("%s", file).isEqualTo(row.get(key)));
        run("--trace", file, "--policy", "lru", "--measure", 8).expectDone();
      } else {
        String[] cause = CAUSES.get(file.getFileName().toString()).toArray(String[]::new);
        llcsim("inspect", file).expectRefusal(cause);
        run("--trace", file, "--measure", 8).expectRefusal(cause);
        for (String format : List.of("champsim", "cloudsuite", "dpc2")) {
          llcsim("inspect", file, "--format", format).expectRefusal(file.toString());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"L1D", "L1I"})
  void lruReproducesDinerosResults(String cache) throws IOException {
    Path stream = write(cache, accessesOfDineroSample(cache.equals("L1I")));
    List<Map<String, String>> results =
        table(FORMATS.resolve("dinero/sample2." + cache + ".csv"), ",");
    assertThat(results).hasSize(36);
    for (Map<String, String> expected : results) {
      List<String> geometry =
          set(
              "llc.size-per-core=" + expected.get("size"),
              "block-size=" + expected.get("blockSize"),
              "llc.ways=" + expected.get("associativity"));
      JsonNode llc =
          run("--trace", stream, "--policy", "lru", geometry)
              .expectDone()
              .json()
              .at("/runs/0/cores/0");
      assertThat(
              Stream.of("load_accesses", "load_misses", "rfo_accesses", "rfo_misses")
                  .map(count -> llc.get("llc_" + count).asText()))
          .as("%s", expected)
          .containsExactlyElementsOf(
              Stream.of("readAccesses", "readMisses", "writeAccesses", "writeMisses")
                  .map(expected::get)
                  .toList());
    }
  }

  @Test
  void aRawLackeyLogHasTheInstructionsThatValgrindCounted() throws Exception {
    String log =
        process(
                "valgrind",
                "--tool=lackey",
                "--trace-mem=yes",
                "--trace-superblocks=yes",
                "-v",
                "printf",
                "I am\\nunfinished")
            .expectDone()
            .out();
    String counted = log.replaceAll("(?s).*guest instrs: +([\\d,]+).*", "$1").replace(",", "");
    assertThat(log).containsPattern("unfinished.");
    Path trace = write("printf.log", log);
    JsonNode facts = inspect(trace);
    assertThat(facts.get("format").asText()).isEqualTo("lackey");
    assertThat(facts.get("loads").asLong())
        .isEqualTo(Pattern.compile(" [LM] \\p{XDigit}{8,},").matcher(log).results().count());
    assertThat(
            run("--trace", trace, "--policy", "lru", "--warmup", 0)
                .expectDone()
                .column("instructions"))
        .containsExactly(counted);
  }

  @Test
  void theShellsPipesAndOtherToolsFilesAreRead() throws Exception {
    String script =
        """
        set -e
        xz -dc "$2" | "$1" convert /dev/stdin - --take 5000 --compression zst | zstd -dq > cut
        xz -dc "$2" | head -c 320000 | cmp - cut
        mkfifo fifo
        (bzip2 < cut; bzip2 < cut) > fifo &
        JAVA_TOOL_OPTIONS=-Xmx32m "$1" inspect --json fifo
        "$1" inspect --json <(gzip < cut)
        find llcsim -type f | wc -l
        """;
    assertThat(
            process("bash", "-c", script, "-", HOME.resolve("llcsim"), sample("flow"))
                .expectDone()
                .out())
        .contains("\"records\":10000,", "\"records\":5000,")
        .endsWith("\n0\n");
  }

  private static String accessesOfDineroSample(boolean fetches) {
    Keys keys = new ConfigLoader().load();
    TraceFile trace =
        new Traces(keys, Catalog.load(keys)).open(FORMATS.resolve("dinero/sample2.s.xdin"));
    StringBuilder lines = new StringBuilder();
    Instruction read = new Instruction();
    try (TraceCursor cursor = trace.read()) {
      while (cursor.next(read)) {
        if (fetches) {
          lines.append("0 LOAD 0 %x\n".formatted(read.pc()));
        } else {
          IntStream.range(0, read.loadCount())
              .forEach(i -> lines.append("0 LOAD 0 %x\n".formatted(read.load(i))));
          IntStream.range(0, read.storeCount())
              .forEach(i -> lines.append("0 RFO 0 %x\n".formatted(read.store(i))));
        }
      }
    }
    return lines.toString();
  }
}
