package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, really killed. Each must end with the files of an unbroken run. */
@Tag("acceptance")
@Timeout(300)
class InterruptionTest extends CommandLineFixture {
  private static final List<String> EXPERIMENT =
      List.of(
          "--trace",
          sample("flow").toString(),
          "--trace",
          sample("bzip2").toString(),
          "--warmup",
          "0",
          "--measure",
          "1M",
          "--set",
          "mixes.count=5",
          "--set",
          "llc.size-per-core=256KB",
          "--set",
          "policy=[lru, drrip, ship, hawkeye, ehc, gated]");

  /**
   * This policy waits once as many runs are stored as the file "gate" has bytes, so that no process
   * ends before its signal.
   */
  private static final String GATE =
      """
      java.io.File gate = new java.io.File("gate");
      while (access.set() == 0 && gate.length() > 0
          && new java.io.File("results/runs").isDirectory()
          && new java.io.File("results/runs").list((in, name) -> name.endsWith(".run")).length >= gate.length()) {
        java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
      }
      return 0;
      """;

  @TempDir static Path unbroken;

  private int started;

  @BeforeAll
  static void runUnbroken() throws Exception {
    Jars.compile(unbroken, Map.of("P.java", Jars.policy("P", "gated", GATE)))
        .providing("p.P")
        .writeTo(unbroken.resolve("gated.jar"));
    assertThat(start(unbroken, "", unbroken.resolve("log")).waitFor()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "INT"})
  void afterASignalTheSameCommandCarriesOn(String signal) throws Exception {
    for (int more : new int[] {2, 6}) {
      int finished = stored() + more;
      write("gate", ".".repeat(finished));
      Process process = start("");
      awaitStored(finished, process);
      send(signal, process);
      assertThat(process.waitFor()).isEqualTo(signal.equals("INT") ? 130 : 137);
      assertThat(log()).doesNotContain("Exception");
    }
    assertThat(log().contains("the same command carries on")).isEqualTo(signal.equals("INT"));
    write("gate", "");
    expectToCarryOn();
  }

  /**
   * The limit on a file's size stands in for a full disk: first in the cache, then in the results.
   */
  @Test
  void afterAFailedWriteTheSameCommandCarriesOn() throws Exception {
    assertThat(start("ulimit -f 100;").waitFor()).isEqualTo(2);
    assertThat(log()).contains("cannot write to the cache").doesNotContain("Exception");
    assertThat(start(folder, "", folder.resolve("log"), "--policy", "lru").waitFor()).isZero();
    String before = Files.readString(folder.resolve("results/results.json"));
    assertThat(start("ulimit -f 100;").waitFor()).isEqualTo(2);
    assertThat(log()).contains("cannot write the results").doesNotContain("Exception");
    assertThat(folder.resolve("results/results.json")).hasContent(before);
    expectToCarryOn();
  }

  @Test
  void aSecondProcessIsTurnedAwayFromTheFolderButSharesTheCache() throws Exception {
    write("gate", ".");
    Process first = start("");
    Process sharing = start(folder, "", folder.resolve("sharing.log"), "--out", "other");
    awaitStored(1, first);
    try {
      assertThat(start("").waitFor()).isEqualTo(2);
      assertThat(log()).contains("another llcsim is using this results folder");
    } finally {
      write("gate", "");
    }
    assertThat(List.of(first.waitFor(), sharing.waitFor())).containsOnly(0);
    expectUnbroken("results");
    expectUnbroken("other");
  }

  private void expectToCarryOn() throws Exception {
    assertThat(start("").waitFor()).isZero();
    assertThat(log()).contains("already holds");
    expectUnbroken("results");
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files).noneMatch(file -> file.toString().endsWith(".tmp"));
    }
  }

  private void expectUnbroken(String results) {
    for (String name : List.of("results.csv", "results.json", "report.html")) {
      assertThat(folder.resolve(results).resolve(name))
          .hasSameBinaryContentAs(unbroken.resolve("results").resolve(name));
    }
  }

  private void awaitStored(int count, Process process) throws InterruptedException {
    while (stored() < count) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(2);
    }
  }

  private int stored() {
    String[] runs =
        folder.resolve("results/runs").toFile().list((in, name) -> name.endsWith(".run"));
    return runs == null ? 0 : runs.length;
  }

  /** The shell's own kill needs no package. */
  private void send(String signal, Process process) throws Exception {
    process("sh", "-c", "kill -" + signal + " " + process.pid()).expectDone();
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log" + started));
  }

  private Process start(String shellPrefix) throws IOException {
    return start(folder, shellPrefix, folder.resolve("log" + ++started));
  }

  /** A process that a background job starts would otherwise ignore Ctrl-C's signal. */
  private static Process start(Path folder, String shellPrefix, Path log, String... more)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                shellPrefix + "exec env --default-signal=INT \"$@\"",
                "sh",
                HOME.resolve("llcsim").toString(),
                "run",
                "--cache",
                "cache",
                "--jobs",
                "2",
                "--plugins",
                unbroken.resolve("gated.jar").toString()));
    command.addAll(EXPERIMENT);
    command.addAll(List.of(more));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }
}
