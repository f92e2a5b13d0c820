package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import llcsim.core.config.ConfigLoader;
import llcsim.core.config.Keys;
import llcsim.core.plugin.Catalog;
import llcsim.core.trace.TraceCursor;
import llcsim.core.trace.TraceFile;
import llcsim.runner.experiment.Traces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compression, pipes, and what {@code inspect} shows. */
class TraceInputTest extends TraceFixture {
  private final byte[] first = Program.random(1, 3000, 100).bytes();
  private final byte[] second = Program.random(2, 2000, 100).bytes();

  @ParameterizedTest
  @CsvSource({"gz, gzip", "xz, xz", "bz2, bzip2", "zst, zstd"})
  void everyMemberIsReadAndNothingElseMayFollow(String extension, String name) throws Exception {
    ObjectNode expected =
        ((ObjectNode) inspect(file("raw", first, second))).put("compression", name);
    byte[] start = compressed(first, extension);
    byte[] end = compressed(second, extension);
    Path both = file("both", start, end);
    assertThat(inspect(both)).isEqualTo(expected);
    assertThat(piping(Files.newInputStream(both), () -> inspect("-"))).isEqualTo(expected);

    Path followed =
        file("followed", start, "something else altogether".getBytes(StandardCharsets.UTF_8));
    Path cut = file("cut", start, Arrays.copyOf(end, end.length - 3));
    for (Map.Entry<Path, String> bad : Map.of(followed, "other bytes", cut, "cut").entrySet()) {
      llcsim("inspect", bad.getKey()).expectRefusal(bad.getValue(), name);
      piping(Files.newInputStream(bad.getKey()), () -> llcsim("inspect", ownCache(), "-"))
          .expectRefusal("stdin: ", bad.getValue(), name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"llc-csv|4195328,%d", "llc-stream|0 LOAD 4195328 %d", "pinatrace|4195328: R %d"})
  void decimalAddressesGetAWarningAndAnOption(String format, String layout) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 128; i++) {
      lines.append(layout.formatted(64_000_000 + i)).append('\n');
    }
    Path trace = write("t", lines.toString());
    String option = "formats." + format + ".decimal=true";
    assertThat(inspect(trace).get("caveats").toString()).contains(option);
    assertThat(inspect(trace, "--set", option).get("caveats").toString()).doesNotContain(option);
    assertThat(inspect(trace, "--set", option).at("/footprint/blocks").asInt()).isEqualTo(2);
  }

  @Test
  void aFailedDownloadAndAFileGivenAsTheCacheAreNamed() throws IOException {
    Path page = write("t.champsimtrace.xz", "\n<!DOCTYPE html>\n<title>404</title>");
    llcsim("inspect", page).expectRefusal("a web page, not a trace");
    llcsim("cache", "--cache", page).expectRefusal("a file, not a cache folder");
  }

  @Test
  void aZipsPartsAreJoinedInTheOrderOfTheirNumbers() throws Exception {
    byte[] zip =
        zip(
            List.of(
                Map.entry("t/", new byte[0]),
                Map.entry("t/chunk.10", second),
                Map.entry("__MACOSX/t/._chunk.10", new byte[9]),
                Map.entry("t/chunk.9", first)));
    JsonNode expected =
        ((ObjectNode) inspect(file("raw", first, second))).put("compression", "zip");
    assertThat(inspect(file("t.zip", zip))).isEqualTo(expected);
    assertThat(piping(new ByteArrayInputStream(zip), () -> inspect("-"))).isEqualTo(expected);
    llcsim("inspect", file("more.zip", zip, new byte[3])).expectRefusal("other bytes follow");
    Path two = file("two.zip", zip(List.of(Map.entry("a", first), Map.entry("b", second))));
    assertThat(inspect(two).at("/caveats/0").asText())
        .contains("2 files are read as one trace: a, b");
  }

  @Test
  void aZipEntrysChecksumIsChecked() throws IOException {
    byte[] zip = zip(List.of(Map.entry("t", first)));
    zip[new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 16] ^= 1;
    llcsim("inspect", file("t.zip", zip)).expectRefusal("the checksum of t is wrong");
  }

  @Test
  void aDecoderMayNotTakeGigabytes() throws IOException {
    // A frame whose header asks for a window of 2^31 bytes.
    byte[] frame = HexFormat.of().parseHex("28b52ffd00a8" + "080000" + "41" + "010000");
    llcsim("inspect", file("wide.zst", frame)).expectRefusal("needs more memory");
  }

  @Test
  void aPipeIsReadOnlyAsFarAsNeededAndThenAsOftenAsNeeded() throws Exception {
    Keys keys = new ConfigLoader().set(ownCache().get(1)).load();
    Traces traces = new Traces(keys, Catalog.load(keys));
    byte[] line = "0 LOAD 400 1000\n".getBytes(StandardCharsets.UTF_8);
    List<String> checksums = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      TraceFile trace = piping(endless(line), () -> traces.open(Path.of("-"), 50_000));
      assertThat(trace.isPipe()).isTrue();
      checksums.add(trace.sha256());
      for (int pass = 0; pass < 2; pass++) {
        try (TraceCursor cursor = trace.read()) {
          assertThat(cursor.skip(50_000)).isEqualTo(50_000);
        }
      }
    }
    assertThat(checksums).containsOnly(checksums.get(0));

    TraceFile piped = piping(new ByteArrayInputStream(first), () -> traces.open(Path.of("-")));
    TraceFile stored = traces.open(file("t", first));
    assertThat(stored.isPipe()).isFalse();
    assertThat(piped.sha256()).isEqualTo(stored.sha256());
    assertThat(piped.records()).hasValue(3000);
  }

  @Test
  void aPipedRunEqualsTheFiles() throws Exception {
    List<Object> flags = List.of("--warmup", 500, "--measure", 2000, "--policy", "lru,min");
    byte[] packed = compressed(first, "xz");
    assertThat(
            piping(new ByteArrayInputStream(packed), () -> run("--trace", "-", flags))
                .expectDone()
                .rows())
        .isEqualTo(run("--trace", file("stdin.xz", packed), flags).expectDone().rows());
  }

  @Test
  void aRunSaysWhatItsTraceLacks() throws IOException {
    Reply reply = run("--trace", write("t", " L 10,4\n S 80,4\n"), "--policy", "lru").expectDone();
    assertThat(reply.err()).contains("MPKI is misses per 1000 accesses", "no PCs");
    assertThat(reply.column("instructions")).containsExactly("2");
  }

  @Test
  void anEndlessPipeOfNonsenseIsRefused() throws Exception {
    piping(endless(new byte[] {'y'}), () -> llcsim("inspect", "-"))
        .expectRefusal("stdin: ", "longer than 65,536 characters");
  }

  @Test
  void inspectShowsMixFootprintAndFirstRecords() throws IOException {
    Path trace =
        new Program()
            .load(1, 2, 0x10000)
            .store(3, 0x10008)
            .load(1, 2, 0x10040)
            .at(64)
            .load(1, 2, 0x20000)
            .branch(1, true)
            .alu(26, 6)
            .writeTo(folder.resolve("t"));
    JsonNode facts = inspect(trace, "--first", 2);
    assertThat(facts.get("mix").toString())
        .isEqualTo("{\"loading\":3,\"storing\":1,\"branching\":1,\"taken\":1,\"other\":1}");
    assertThat(facts.at("/footprint/blocks").asInt()).isEqualTo(3);
    assertThat(facts.at("/footprint/pages").asInt()).isEqualTo(2);
    assertThat(facts.at("/code_footprint/blocks").asInt()).isEqualTo(2);
    assertThat(facts.at("/branch_kinds/other").asInt()).isOne();
    assertThat(facts.get("first_records")).hasSize(2);
    assertThat(llcsim("inspect", trace).expectDone().out())
        .contains(
            "6 instructions",
            "192 bytes in 3 blocks and 2 pages",
            "pc 0x400000  reads 3  writes 3  stores 0x10008")
        .containsPattern("loading +3 +50.0%");
  }

  @Test
  void aLargeFootprintIsEstimated() throws IOException {
    int blocks = 1_200_000;
    JsonNode footprint =
        inspect(
                write(
                    "wide.csv",
                    LongStream.range(0, blocks)
                        .mapToObj(block -> "40," + Long.toHexString(block * 64) + "\n")
                        .collect(Collectors.joining())))
            .get("footprint");
    assertThat(footprint.get("exact").asBoolean()).isFalse();
    assertThat(footprint.get("blocks").asInt()).isCloseTo(blocks, withinPercentage(1));
    assertThat(footprint.get("pages").asInt()).isEqualTo(blocks / 64);
  }

  private static InputStream endless(byte[] pattern) {
    return new InputStream() {
      private int position;

      @Override
      public int read() {
        return pattern[position++ % pattern.length];
      }
    };
  }
}
