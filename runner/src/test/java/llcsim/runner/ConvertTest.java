package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConvertTest extends TraceFixture {
  private static final List<String> SMALL_CACHES =
      set("l1d.size=4KB", "l2.size=16KB", "llc.size-per-core=64KB");
  private static final List<String> LLC_COLUMNS =
      List.of("llc_accesses", "llc_hits", "llc_misses", "llc_demand_misses");
  private static final String LACKEY =
      "==1== Lackey\nI  00000400,4\n L 00001000,8\nhiI  00000404,2\n M 00002000,4\n"
          + "I  00000406,1\n S 00003000,1\n";

  private final byte[] program = Program.random(1, 30_000, 3000).bytes();

  @Test
  void aCutKeepsEveryByteOfItsRecords() throws Exception {
    Path packed = file("t.gz", compressed(program, "gz"));
    convert(packed, "cut", "--skip", "1.5k", "--take", 2000, "--compression", "zst").expectDone();
    assertThat(inspect(folder.resolve("cut")).get("compression").asText()).isEqualTo("zstd");
    convert(folder.resolve("cut"), "raw").expectDone();
    byte[] expected = Arrays.copyOfRange(program, 1500 * 64, 3500 * 64);
    assertThat(folder.resolve("raw")).hasBinaryContent(expected);

    piping(
            Files.newInputStream(packed),
            () -> convert("-", "piped", "--skip", 1500, "--take", 2000))
        .expectDone();
    assertThat(folder.resolve("piped")).hasBinaryContent(expected);
    assertThat(convert(packed, "rest", "--skip", 29_990, "--take", 20).expectDone().err())
        .contains("ends before --take");
    assertThat(folder.resolve("rest")).hasSize(640);
  }

  @Test
  void aTextIsCutInItsOwnFormat() throws IOException {
    Path log = write("t.log", LACKEY);
    convert(log, "whole").expectDone();
    assertThat(folder.resolve("whole")).hasContent(LACKEY);
    convert(log, "cut", "--skip", 1, "--take", 1).expectDone();
    assertThat(folder.resolve("cut")).hasContent("I  00000404,2\n M 00002000,4\n");
    convert(write("t.csv", "address,pc\n40,a\n80,b\nc0,c\n"), "cut.csv", "--skip", 2).expectDone();
    convert(folder.resolve("cut.csv"), "cut.txt", "--llc-stream").expectDone();
    assertThat(folder.resolve("cut.txt")).hasContent("0 LOAD c c0\n");
  }

  @Test
  void otherInstructionsBecomeChampSimRecords() throws IOException {
    Path log = write("t.log", LACKEY);
    convert(log, "t.champsim", "--champsim").expectDone();
    JsonNode converted = inspect(folder.resolve("t.champsim"));
    assertThat(converted.get("format").asText()).isEqualTo("champsim");
    assertThat(converted.get("first_records")).isEqualTo(inspect(log).get("first_records"));
    convert(loads("stream", 1), "out", "--champsim").expectRefusal("holds LLC accesses");
  }

  @Test
  void accessesThatDoNotFitARecordGoOnInFurtherOnes() throws IOException {
    Path wide =
        write(
            "wide",
            "i 400 4\nr 1 1\nw a 1\nr 2 1\nr 3 1\nr 4 1\nr 5 1\nw b 1\nw c 1\n"
                + "i 404 4\nr 1 1\nr 2 1\nr 3 1\nr 4 1\nw a 1\nw b 1\ni 0 4\nr 0 1\n");
    assertThat(convert(wide, "out", "--champsim").expectDone().err())
        .contains("accesses of 1 of the instructions", "2 more in all", "0, so it is written as 1");
    assertThat(inspect(folder.resolve("out")).get("first_records"))
        .map(
            it -> (it.get("pc") + " " + it.get("loads") + it.get("stores")).replaceAll("\"|0x", ""))
        .containsExactly(
            "400 [1,2,3,4][]", "400 [5][a,b]", "400 [][c]", "404 [1,2,3,4][a,b]", "1 [1][]");
  }

  @Test
  void aCutKeepsTheHeaderThatNamesItsColumns() throws IOException {
    convert(write("t", "n,pc,address\n0,a,40\n1,b,80\n"), "cut", "--skip", 1).expectDone();
    assertThat(folder.resolve("cut")).hasContent("n,pc,address\n1,b,80\n");
  }

  @Test
  void aNameThatPromisesAnotherFormatGetsAWarning() throws IOException {
    Path log = write("t.log", LACKEY);
    assertThat(convert(log, "t.champsimtrace.gz").expectDone().err())
        .contains("still in the format lackey", "--champsim");
    assertThat(convert(file("t", program), "t.csv").expectDone().err()).contains("--llc-stream");
    assertThat(convert(log, "t.txt").expectDone().err()).isEmpty();
  }

  @Test
  void theExportedStreamGivesTheTracesLlcCounts() throws IOException {
    Path trace = file("t", program);
    String advice = export(trace, "all.txt").out();
    assertThat(Files.readAllLines(folder.resolve("all.txt")))
        .allMatch(line -> line.matches("0 (LOAD|RFO|PREFETCH|WRITEBACK) [0-9a-f]+ [0-9a-f]+"));
    assertThat(llcCounts(folder.resolve("all.txt"))).isEqualTo(llcCounts(trace, "--warmup", 0));
    String warmup = advice.replaceAll("(?s).*--warmup (\\d+).*", "$1");
    assertThat(llcCounts(folder.resolve("all.txt"), "--warmup", warmup))
        .isEqualTo(llcCounts(trace));

    export(trace, "part.txt", "--skip", 4321, "--take", 9000);
    assertThat(llcCounts(folder.resolve("part.txt")).get(0))
        .isEqualTo(llcCounts(trace, "--warmup", 4321, "--measure", 9000).get(0));
  }

  @Test
  void anExportOfVersion1StillRuns() {
    Path stream = HOME.resolve("runner/src/test/resources/version-1/exported-stream.txt");
    Reply reply = run("--trace", stream, "--policy", "lru").expectDone();
    assertThat(reply.column("llc_accesses")).containsExactly("170");
    // All of it fits in the LLC, so each distinct block misses once.
    assertThat(reply.column("llc_misses")).containsExactly("80");
  }

  @Test
  void nothingIsLostAndNothingHalfWrittenIsLeft() throws IOException {
    Path trace = file("t", program);
    Path other = write("other", "mine");
    Files.createLink(folder.resolve("link"), trace);
    convert(trace, "link", "--force", "--take", 1).expectRefusal("would replace the input");
    convert(trace, "other").expectRefusal("give --force");
    Path damaged = file("damaged", program, new byte[64]);
    convert(damaged, "other", "--force").expectRefusal("record 30,001");
    convert(trace, "out", "--skip", 30_000).expectRefusal("has 30,000 instructions");
    convert(trace, "out", "--take", "lots").expectRefusal("--take must be a whole number");
    convert(trace, "out.zip").expectRefusal("does not write zip");
    convert(trace, "absent/out").expectRefusal("its folder does not exist");
    convert(trace, ".", "--force").expectRefusal("not a regular file");
    assertThat(trace).hasBinaryContent(program);
    assertThat(other).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t", "link", "other", "damaged");
  }

  private Reply export(Path trace, String name, Object... flags) {
    return convert(
            trace,
            name,
            Stream.concat(
                    SMALL_CACHES.stream(),
                    Stream.concat(Stream.of("--llc-stream"), Stream.of(flags)))
                .toArray())
        .expectDone();
  }

  private List<List<String>> llcCounts(Path trace, Object... window) {
    Reply reply =
        run("--trace", trace, "--policy", "lru,ship,hawkeye,min", SMALL_CACHES, List.of(window))
            .expectDone();
    return LLC_COLUMNS.stream().map(reply::column).toList();
  }
}
