package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import llcsim.core.config.ConfigLoader;
import llcsim.core.config.Quantities;
import llcsim.core.support.Checksums;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CacheTest extends CommandLineFixture {
  private static final List<String> SMALL =
      set(
          "l1i.size=1KB",
          "l1d.size=2KB",
          "l2.size=8KB",
          "llc.size-per-core=32KB",
          "tlb.l2-sets=4",
          "tlb.l1-sets=2");

  /** They name the inputs and outputs, or say only how the work is done. */
  private static final Pattern NOT_ABOUT_A_RUN =
      Pattern.compile(
          "format-version|workloads|plugins|policy|out|cache|executor|slurm\\..*|mixes\\.list|studies\\.(hit-counts|victim-rank)");

  private static final Map<String, String> OTHER_VALUES =
      Map.of(
          "trace-format",
          "champsim",
          "warmup",
          "0",
          "measure",
          "9K",
          "interval",
          "10K",
          "mixes.warmup",
          "0",
          "mixes.measure",
          "9K",
          "dram.drain-from-percent",
          "50");

  private Path trace;

  @BeforeEach
  void writeTrace() throws IOException {
    Random random = new Random(1);
    trace =
        Program.of(
                15_000,
                (program, i) -> {
                  program.at(16L * random.nextInt(400));
                  long address = Program.DATA + 64L * (i % 3 == 0 ? i : random.nextInt(4000));
                  switch (random.nextInt(5)) {
                    case 0 -> program.at(0).load(1, 2, Program.DATA + 128L * i);
                    case 1 -> program.load(1 + random.nextInt(8), 1 + random.nextInt(16), address);
                    case 2 -> program.store(1 + random.nextInt(16), address);
                    case 3 -> program.branch(1, random.nextInt(8) > 0);
                    default -> program.alu(1 + random.nextInt(8), 1 + random.nextInt(16));
                  }
                })
            .writeTo(folder.resolve("t.champsim"));
  }

  /** Every run shares one cache and one results folder, so either would serve a stale result. */
  @Test
  void whicheverKeyChangesTheCachedResultIsTheUncachedOne() throws IOException {
    Path kept = folder.resolve("kept");
    List<String> unchanged = simulate().column("cycles");
    int effective = 0;
    for (String change : changes()) {
      simulate(set(change), "--out", kept);
      Reply uncached = simulate(set(change), "--cache", folder.resolve("empty-" + change));
      assertThat(kept.resolve("results.csv"))
          .as(change)
          .hasSameTextualContentAs(uncached.results().resolve("results.csv"));
      effective += uncached.column("cycles").equals(unchanged) ? 0 : 1;
    }
    assertThat(effective).isGreaterThan(45);
  }

  @Test
  void aNewPolicyLlcOrMixDistilsNothing() throws IOException {
    simulate();
    String log =
        simulate(
                "--policy",
                "ship",
                "--mix",
                "t,t",
                set("llc.size-per-core=64KB", "llc.ways=8", "dram.banks=4"))
            .err();
    assertThat(log).contains("distil t: cached");
    assertThat(streams()).hasSize(1);
  }

  @Test
  void aTraceRewrittenWithItsOldSizeAndTimeIsReadAgain() throws IOException {
    Files.setLastModifiedTime(trace, FileTime.fromMillis(0));
    List<String> before = simulate().column("cycles");
    Program.random(2, 15_000, 4000).writeTo(trace);
    Files.setLastModifiedTime(trace, FileTime.fromMillis(0));
    assertThat(simulate().column("cycles")).isNotEqualTo(before);
  }

  /** A file's checksum is remembered only once the file has been left alone for three seconds. */
  @Test
  void aRememberedChecksumIsNotTrustedAfterDamageOrAChange() throws Exception {
    Thread.sleep(3100);
    String sha256 = simulate().json().at("/inputs/0/sha256").asText();
    File[] notes =
        folder.resolve("cache").toFile().listFiles((parent, name) -> name.endsWith(".sha256"));
    assertThat(notes).hasSize(1);
    Files.writeString(notes[0].toPath(), "0".repeat(128));
    assertThat(simulate().json().at("/inputs/0/sha256").asText()).isEqualTo(sha256);
    FileTime modified = Files.getLastModifiedTime(trace);
    Program.random(2, 15_000, 4000).writeTo(trace);
    Files.setLastModifiedTime(trace, modified);
    Thread.sleep(3100);
    assertThat(simulate().json().at("/inputs/0/sha256").asText())
        .isEqualTo(Checksums.ofFiles(List.of(trace)));
  }

  @Test
  void theLeastRecentlyUsedStreamGoesWhenTheCacheIsFull() throws IOException {
    simulate();
    Path first = streams().get(0);
    String limit = "cache-limit=" + Files.size(first) * 5 / 2;
    simulate(set(limit, "seed=2"));
    List<Path> two = streams();
    simulate(set(limit));
    assertThat(simulate(set(limit, "seed=3")).err()).doesNotContain("cache-limit");
    assertThat(streams()).hasSize(2).contains(first).isNotEqualTo(two);
  }

  @Test
  void anExperimentLargerThanTheCacheStillRuns() throws IOException {
    Reply reply = simulate("--policy", "lru,min", set("cache-limit=0"));
    assertThat(reply.err()).contains("cache-limit is too small");
    assertThat(streams()).isEmpty();
    assertThat(reply.rows()).isEqualTo(simulate("--policy", "lru,min").rows());
  }

  @Test
  void theCommandListsAndClearsOnlyItsOwnFiles() throws IOException {
    simulate();
    Path mine = write("cache/notes.stream", "mine");
    write("cache/" + "0".repeat(64) + ".stream", "damaged");
    assertThat(llcsim("cache", "--cache", mine.getParent()).expectDone().out())
        .containsPattern("t.champsim .* 10,000 +5,000 ")
        .contains("damaged", "2 streams");
    assertThat(llcsim("cache", "clear", "--cache", mine.getParent()).expectDone().out())
        .contains("Removed 2 streams");
    assertThat(mine.getParent().toFile().list()).containsExactly("notes.stream");
  }

  private Reply simulate(Object... arguments) {
    List<Object> all = new ArrayList<>(List.of("--trace", trace, SMALL));
    all.addAll(List.of(arguments).contains("--policy") ? List.of() : List.of("--policy", "ship"));
    all.addAll(List.of(arguments));
    return run(all.toArray()).expectDone();
  }

  /** Another value for each key of the reference, so that a new key is covered by itself. */
  private static List<String> changes() {
    ConfigLoader loader = new ConfigLoader();
    SMALL.stream().filter(word -> word.contains("=")).forEach(loader::set);
    Config config = loader.load().root().toConfig();
    List<String> changes =
        new ArrayList<>(
            List.of(
                "prefetchers.next-line.degree=3",
                "prefetchers.pc-stride.degree=1",
                "policies.ship.rrpv-bits=3"));
    config.entrySet().stream()
        .map(entry -> entry.getKey().replace("\"", ""))
        .filter(NOT_ABOUT_A_RUN.asMatchPredicate().negate())
        .sorted()
        .forEach(
            key ->
                changes.add(
                    key + "=" + OTHER_VALUES.getOrDefault(key, other(config.getString(key)))));
    return changes;
  }

  private static String other(String value) {
    return switch (value) {
      case "true", "false" -> String.valueOf(!Boolean.parseBoolean(value));
      case "none" -> "next-line";
      case "next-line", "pc-stride" -> "none";
      case "auto", "1" -> "2";
      case "0" -> "1";
      case "256" -> "128";
      default -> String.valueOf(Quantities.size(value).orElse(0) / 2);
    };
  }

  private List<Path> streams() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.filter(file -> file.toString().endsWith(".stream")).sorted().toList();
    }
  }
}
