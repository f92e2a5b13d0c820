package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StoreTest extends CommandLineFixture {
  private Path trace;
  private Path out;

  @BeforeEach
  void writeTrace() throws IOException {
    trace = Program.random(1, 30_000, 6000).writeTo(folder.resolve("t.champsim"));
    out = folder.resolve("out");
  }

  @Test
  void aFinishedExperimentIsNotRunAgainAndGivesTheSameFiles() throws IOException {
    List<String> everything =
        set(
            "studies.hit-counts=min",
            "studies.victim-rank=all",
            "interval=10K",
            "mixes.list=[[t,t]]");
    simulate("lru,drrip,ehc", everything);
    Map<String, String> before = contents();
    llcsim("cache", "clear", "--cache", folder.resolve("cache")).expectDone();
    assertThat(simulate("lru,drrip,ehc", everything).err())
        .contains("already holds all 8")
        .doesNotContain("distil", " under ");
    assertThat(contents()).isEqualTo(before);
    assertThat(out.resolve("earlier")).doesNotExist();
  }

  @Test
  void addingAPolicyRunsOnlyWhatIsNew() throws IOException {
    simulate("lru,ship");
    assertThat(simulate("lru,hawkeye,ship").err())
        .contains("t under hawkeye")
        .doesNotContain("t under lru", "t under ship");
    assertThat(out.resolve("results.json"))
        .hasSameTextualContentAs(
            simulate("lru,hawkeye,ship", "--out", folder.resolve("fresh"))
                .results()
                .resolveSibling("fresh/results.json"));
  }

  @Test
  void aChangedTraceIsRunAgainAndItsOldResultIsKept() throws IOException {
    simulate("lru");
    String before = Files.readString(out.resolve("results.csv"));
    Program.random(2, 30_000, 6000).writeTo(trace);
    assertThat(simulate("lru").out()).contains("the earlier ones are in");
    assertThat(out.resolve("results.csv")).content().isNotEqualTo(before);
    assertThat(out.resolve("earlier/1/results.csv")).hasContent(before);
    Program.random(1, 30_000, 6000).writeTo(trace);
    assertThat(simulate("lru").err()).contains("already holds all 1");
  }

  @Test
  void aChangedPluginIsRunAgain() throws IOException {
    Path plugin = folder.resolve("mine");
    llcsim("new-policy", plugin).expectDone();
    simulate("lru,mine", "--plugins", plugin);
    Path source = plugin.resolve("src/main/java/policies/mine/MinePolicy.java");
    Files.writeString(source, Files.readString(source) + "// edited\n");
    assertThat(simulate("lru,mine", "--plugins", plugin).err())
        .contains("t under mine")
        .doesNotContain("t under lru");
  }

  @Test
  void aDamagedRunIsMadeAgain() throws IOException {
    simulate("ehc");
    Map<String, String> before = contents();
    Path stored = out.resolve("runs").toFile().listFiles()[0].toPath();
    byte[] bytes = Files.readAllBytes(stored);
    byte[] flipped = bytes.clone();
    flipped[25] ^= 1;
    for (byte[] damaged : List.of(flipped, Arrays.copyOf(bytes, 40), new byte[0])) {
      Files.write(stored, damaged);
      assertThat(simulate("ehc").err()).contains("t under ehc");
      assertThat(contents()).isEqualTo(before);
    }
  }

  @Test
  void aFolderOfVersionOneIsKeptWholeAndANewerOneIsRefused() throws IOException {
    String stored = Files.readString(Path.of("src/test/resources/version-1/results.json"));
    write("out/results.json", stored);
    simulate("lru");
    assertThat(out.resolve("earlier/1/results.json")).hasContent(stored);
    llcsim("report", out.resolve("earlier/1")).expectDone();
    String newer = stored.replaceFirst("\"format_version\" : 1", "\"format_version\" : 7");
    write("out/results.json", newer);
    run("--trace", trace, "--out", out).expectRefusal("format version 7 is newer");
    assertThat(out.resolve("results.json")).hasContent(newer);
  }

  private Reply simulate(String policies, Object... more) {
    return run(Stream.concat(
                Stream.of(
                    "--trace",
                    trace,
                    "--out",
                    out,
                    "--policy",
                    policies,
                    set("l2.size=8KB", "llc.size-per-core=64KB")),
                Stream.of(more))
            .toArray())
        .expectDone();
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (File file : out.toFile().listFiles(File::isFile)) {
      contents.put(file.getName(), Files.readString(file.toPath()));
    }
    return contents;
  }
}
