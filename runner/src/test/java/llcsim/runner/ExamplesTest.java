package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ExamplesTest extends CommandLineFixture {
  private static final Path EXAMPLES = HOME.resolve("examples");
  private static final List<String> SHORT =
      List.of("--warmup=200000", "--measure=200000", "--set=llc.size-per-core=64KB");

  @Test
  void theExamplesRunAsSources() throws IOException {
    checkResults(List.of("--plugins", EXAMPLES));
  }

  @Test
  @Tag("acceptance")
  void theExamplesBuildOutsideTheReactorAndRunAsJars() throws Exception {
    process("cp", "-R", EXAMPLES, "examples").expectDone();
    List<Object> plugins = new ArrayList<>();
    for (String example : List.of("fifo-policy", "buddy-prefetcher", "address-format")) {
      process("mvn", "-B", "-q", "-f", "examples/" + example, "package").expectDone();
      plugins.addAll(
          List.of(
              "--plugins", folder.resolve("examples/" + example + "/target/" + example + ".jar")));
    }
    checkResults(plugins);
  }

  @Test
  @Tag("acceptance")
  void anIdeaGoesFromANewFolderToAJarThroughTheLauncher() throws Exception {
    Path launcher = HOME.resolve("llcsim");
    process(launcher, "new-policy", "mine").expectDone();
    assertThat(process("mvn", "-B", "-f", "mine", "package").expectDone().out())
        .contains("Tests run: 7, Failures: 0");
    Reply source =
        process(
                launcher,
                "run",
                preset("quickstart"),
                SHORT,
                "--plugins",
                "mine",
                "--policy",
                "lru,hawkeye,mine,min")
            .expectDone();
    List<Map<String, String>> rows = source.rows();
    assertThat(number(source.row("flow", "min", 0), "llc_misses"))
        .isLessThan(number(source.row("flow", "mine", 0), "llc_misses"));
    assertThat(
            process(
                    launcher,
                    "run",
                    preset("quickstart"),
                    SHORT,
                    "--plugins",
                    "mine/target/mine.jar",
                    "--policy",
                    "lru,hawkeye,mine,min")
                .expectDone()
                .rows())
        .isEqualTo(rows);
  }

  private void checkResults(List<Object> plugins) throws IOException {
    // Belady's anomaly: FIFO misses more in the larger cache.
    ByteBuffer addresses = ByteBuffer.allocate(12 * Long.BYTES);
    LongStream.of(1, 2, 3, 4, 1, 2, 5, 1, 2, 3, 4, 5)
        .forEach(block -> addresses.putLong(block * 64));
    List<Object> anomaly =
        List.of(
            "--trace",
            Files.write(folder.resolve("t.addr"), addresses.array()),
            "--policy",
            "fifo",
            "--set",
            "formats.addr.big-endian=true");
    assertThat(run(plugins, anomaly, oneSet(3)).expectDone().column("llc_misses"))
        .containsExactly("9");
    assertThat(run(plugins, anomaly, oneSet(4)).column("llc_misses")).containsExactly("10");
    assertThat(
            run(
                    plugins,
                    "--trace",
                    loads("c.txt", 1, 2, 1, 3, 1),
                    "--policy",
                    "fifo",
                    oneSet(2),
                    set("policies.fifo.second-chance=true"))
                .column("llc_hits"))
        .containsExactly("2");

    // In a scan, groups of four leave one demand miss in four, at whichever level prefetches.
    Path scan =
        Program.of(1024, (program, i) -> program.load(1, 1, Program.DATA + 64L * i))
            .writeTo(folder.resolve("scan.trace"));
    for (String level : List.of("l1d", "l2", "llc")) {
      Reply reply =
          run(
                  plugins,
                  preset("crc2-config1"),
                  "--trace",
                  scan,
                  "--warmup",
                  4,
                  "--policy",
                  "lru",
                  set(level + ".prefetcher=buddy", "prefetchers.buddy.blocks=4"))
              .expectDone();
      assertThat(reply.rows().get(0))
          .containsEntry("llc_demand_misses", "255")
          .containsEntry("llc_prefetch_misses", "765");
    }
  }
}
