package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The launcher on the real Slurm that {@code .ci/slurm} starts. */
@Tag("acceptance")
@Timeout(300)
class SlurmTest extends CommandLineFixture {
  private static final String ODD = " 'a' \"b\" $(touch ran) `touch ran` %j %% ;\n#SBATCH é";

  private final List<Process> started = new ArrayList<>();

  @BeforeAll
  static void needsSlurm() {
    assertThat(System.getenv("SLURM_CONF")).as("run this test through .ci/slurm").isNotNull();
  }

  @AfterEach
  void leaveNothingRunning() throws Exception {
    started.forEach(Process::destroyForcibly);
    process(HOME.resolve("llcsim"), "cancel");
  }

  @Test
  void splitArraysGiveALocalRunsFilesWhateverThePaths() throws Exception {
    List<Object> experiment = new ArrayList<>(set("llc.size-per-core=16KB", "mixes.count=1"));
    for (int i = 0; i < 2; i++) {
      experiment.addAll(
          List.of(
              "--trace",
              Program.random(i, 20_000, 9000)
                  .writeTo(folder.resolve("t" + i + ODD + ".champsimtrace"))));
    }
    Path out = folder.resolve("out" + ODD);
    Reply reply =
        process(
                onSlurm(),
                experiment,
                "--out",
                out,
                "--cache",
                "cache" + ODD,
                set(
                    "slurm.batch-size=1",
                    "slurm.max-tasks=3",
                    "slurm.partition=main",
                    "slurm.time=5min",
                    "slurm.memory=512MB"))
            .expectDone();
    assertThat(reply.out())
        .contains("2 distil tasks and 3 replay tasks", "Report: ")
        .doesNotContain(" again");
    assertSameFiles(out, run(experiment));
    assertThat(out.resolve("slurm/submission-1/attempt-1/replay-1_0.log"))
        .content()
        .contains("memory limit 512 MB");
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void aKilledTaskIsRecoveredWithNobodyWatching() throws Exception {
    List<Object> experiment =
        withPolicy(
            """
            java.io.File mark = new java.io.File("job-" + System.getenv("SLURM_JOB_ID"));
            if (inJob && new java.io.File("first").createNewFile() && mark.createNewFile()) Thread.sleep(200_000);
            """);
    Path out = folder.resolve("out" + ODD);
    process(onSlurm(), experiment, "--out", out, "--detach").expectDone();
    await(() -> marks().length > 0);
    assertThat(process(onSlurm(), experiment, "--out", out, "--detach").expectDone().out())
        .contains("Under way", "replay 0/1");
    process("scancel", marks()[0].substring("job-".length())).expectDone();
    await(() -> queued().isEmpty());
    assertSameFiles(out, run(experiment));
    assertThat(out.resolve("slurm/submission-1/attempt-1/replay-0_0.log"))
        .content()
        .contains("CANCELLED AT");
    assertThat(out.resolve("slurm/submission-1/attempt-2/report-0_0.log"))
        .content()
        .contains("Results: ");
  }

  @Test
  void aTaskThatRunsOutOfMemoryGetsMore() throws Exception {
    List<Object> experiment =
        withPolicy("if (inJob && new byte[150 << 20].hashCode() == 0) return 1;");
    Path out = folder.resolve("back\\slash %a");
    process(onSlurm(), experiment, "--out", out, set("slurm.memory=256MB")).expectDone();
    assertSameFiles(out, run(experiment));
    assertThat(out.resolve("slurm/submission-1/attempt-1/replay-0_0.log"))
        .content()
        .contains("OutOfMemoryError");
    assertThat(out.resolve("slurm/submission-1/attempt-2/replay-0_0.log"))
        .content()
        .contains("memory limit 512 MB");
  }

  @Test
  void jobsOutliveAHangupAndAnInterruptCancelsThem() throws Exception {
    List<Object> command = new ArrayList<>(onSlurm());
    command.addAll(
        List.of("--trace", loads("t.txt", 1, 2), "--set", "slurm.options=--begin=now+1hour"));
    signal("HUP", command);
    assertThat(queued()).hasSize(3);
    assertThat(signal("INT", command)).contains("already submitted", "the jobs are cancelled");
    assertThat(queued()).isEmpty();
  }

  @Test
  void whatCannotRunIsRefusedBeforeAnythingIsSubmitted() throws Exception {
    Path trace = loads("t.txt", 1, 2);
    process(onSlurm(), "--trace", trace, set("slurm.partition=nowhere"))
        .expectRefusal("invalid partition", "nowhere");
    Reply tooLarge =
        process(onSlurm(), "--trace", trace, "--out", "large", set("slurm.memory=1TB"));
    tooLarge.expectRefusal("sbatch failed", "Memory specification");
    process("sh", "-c", "cat t.txt | \"$@\" --trace -", "sh", onSlurm())
        .expectRefusal("Slurm jobs cannot read a pipe");
    assertThat(queued()).isEmpty();
  }

  private static List<Object> onSlurm() {
    return List.of(HOME.resolve("llcsim"), "run", "--executor", "slurm");
  }

  /** LRU, and a policy that runs these statements before it evicts way 0. */
  private List<Object> withPolicy(String statements) throws IOException {
    String body =
        "boolean inJob = System.getenv(\"SLURM_ARRAY_TASK_ID\") != null; try { "
            + statements
            + " } catch (Exception e) { throw new IllegalStateException(e); } return 0;";
    Path jar =
        Jars.compile(folder, Map.of("P.java", Jars.policy("P", "odd", body)))
            .providing("p.P")
            .writeTo(folder.resolve("p.jar"));
    return Stream.<Object>concat(
            Stream.of(
                "--trace", loads("t.txt", 1, 2, 3, 1), "--plugins", jar, "--policy", "lru,odd"),
            oneSet(2).stream())
        .toList();
  }

  /** Starts a command, signals it once it waits for its jobs, and returns what it printed. */
  private String signal(String name, List<Object> command) throws Exception {
    Path log = folder.resolve(name + ".log");
    // A process that was started in the background would pass on that it ignores these signals.
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of("env", "--default-signal"), command.stream().map(Object::toString))
                .toList());
    builder.environment().put("XDG_CACHE_HOME", folder.toString());
    Process process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    started.add(process);
    await(() -> Files.readString(log).contains("Ctrl-C cancels") || !process.isAlive());
    process("sh", "-c", "kill -" + name + " " + process.pid()).expectDone();
    assertThat(process.waitFor()).isGreaterThan(128);
    return Files.readString(log);
  }

  private String[] marks() {
    return folder.toFile().list((parent, name) -> name.startsWith("job-"));
  }

  /** The jobs that were submitted from this test's folder and have not ended. */
  private List<String> queued() throws Exception {
    return process("squeue", "--noheader", "--format=%Z")
        .expectDone()
        .out()
        .lines()
        .filter(folder.toRealPath().toString()::equals)
        .toList();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(200);
    }
  }

  private static void assertSameFiles(Path out, Reply local) {
    for (String file : List.of("results.csv", "results.json")) {
      assertThat(out.resolve(file))
          .hasSameBinaryContentAs(local.expectDone().results().resolve(file));
    }
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }
}
