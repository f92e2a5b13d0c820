package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import llcsim.runner.FakeSlurm.Job;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Slurm executor, with the test as the scheduler: it runs or loses each job as it likes. */
class ClusterTest extends CommandLineFixture {
  private static final List<String> SMALL_BATCHES = set("slurm.batch-size=1");

  private FakeSlurm slurm;
  private Path experiment;
  private Path out;

  @BeforeEach
  void prepare() throws IOException {
    slurm = new FakeSlurm(folder.resolve("bin"));
    out = folder.resolve("out");
    loads("a.txt", 1, 2, 3, 1);
    loads("b.txt", 1, 2, 1, 3, 1);
    experiment = describe("lru, srrip");
  }

  @ParameterizedTest
  @CsvSource({
    "MaxArraySize = 3, 0-1 0-2 0-0 -, - afterany:101 afterany:101 afterany:102:103",
    "'MaxArraySize = 1001\nSchedulerParameters = max_array_tasks=2', 0-1 0-1 0-1 -, - afterany:101 afterany:101 afterany:102:103",
    "MaxArraySize = 0, - - - - - - -, - - afterany:101:102 afterany:101:102 afterany:101:102 afterany:101:102 afterany:103:104:105:106"
  })
  void arraysAreSplitAndChainedAndGiveALocalRunsFiles(
      String config, String arrays, String dependencies) throws IOException {
    slurm.answer("config", config);
    submit(SMALL_BATCHES).expectDone();
    List<Job> jobs = slurm.newJobs();
    assertThat(listed(jobs, "--array")).isEqualTo(arrays);
    assertThat(listed(jobs, "--dependency")).isEqualTo(dependencies);
    runAll(jobs).expectDone();
    assertSameAsLocal();
    assertThat(submit().expectDone().out()).contains("Results: ");
    assertThat(slurm.newJobs()).isEmpty();
  }

  @Test
  void settingsBecomeOptionsAndSmallWorkIsOneBatch() throws IOException {
    submit(
            set(
                "slurm.partition=a b",
                "slurm.account=$(x)",
                "slurm.time=0.5h",
                "slurm.memory=1.5GB",
                "slurm.cpus=2",
                "slurm.options=[\"--qos=long\"]"))
        .expectDone();
    assertThat(slurm.newJobs())
        .hasSize(3)
        .allSatisfy(
            job -> {
              assertThat(job.words())
                  .contains(
                      "--partition=a b",
                      "--account=$(x)",
                      "--time=30",
                      "--mem=1536M",
                      "--cpus-per-task=2",
                      "--qos=long");
              assertThat(job.tasks()).isOne();
            });
  }

  @Test
  void queuedJobsAreShownAndNotSubmittedTwice() throws IOException {
    submit().expectDone();
    List<Job> jobs = slurm.newJobs();
    runAll(jobs.subList(0, 1));
    slurm.answer("squeue", "101|COMPLETED|None\n102|PENDING|Priority\n103|PENDING|Dependency");
    assertThat(submit().expectDone().out())
        .contains("Under way: replay 0/1; 0 running, 2 waiting (Priority)");
    submit("--policy", "ship").expectRefusal("still has jobs", "llcsim cancel");
    assertThat(slurm.newJobs()).isEmpty();

    llcsim("cancel", out).expectDone();
    assertThat(slurm.calls("scancel"))
        .singleElement()
        .matches(words -> words.contains("--name=" + jobs.get(0).option("--job-name")));
    runAll(jobs).expectDone();
    assertThat(out.resolve("runs")).doesNotExist();
  }

  @Test
  void theTimeLeftComesFromTheTasksForecasts() throws IOException {
    submit(SMALL_BATCHES).expectDone();
    Job replays = slurm.newJobs().get(1);
    slurm.answer("squeue", "102|RUNNING|None\n102|PENDING|Resources");
    assertThat(submit().expectDone().out()).contains("distil 0/2; 1 running");
    llcsim(replays.command(0)).expectDone();
    assertThat(submit().expectDone().out()).containsPattern("replay 1/4, \\d+ s left; 1 running");

    String forecast = "out/slurm/submission-1/attempt-1/forecasts/replay/0.json";
    write(forecast, "{\"format_version\": 1, \"seconds\": 600, \"end\": 0}");
    assertThat(submit().expectDone().out()).contains("replay 1/4, 30 min left; 1 running");
    write(forecast, "{");
    assertThat(submit().expectDone().out()).contains("replay 1/4; 1 running");
  }

  @Test
  void onlyLostWorkIsRetriedWithMoreOfWhatRanOut() throws IOException {
    submit(SMALL_BATCHES, set("slurm.time=40", "slurm.memory=1GB")).expectDone();
    List<Job> jobs = slurm.newJobs();
    Job replays = jobs.get(1);
    runAll(jobs.subList(0, 1));
    llcsim(replays.command(0)).expectDone();
    llcsim(replays.command(1)).expectDone();
    Files.writeString(
        replays.log(2),
        "slurmstepd: error: *** JOB 5 ON n CANCELLED AT 2026-01-01T00:00:00 DUE TO TIME LIMIT ***");
    Files.writeString(
        replays.log(3),
        "memory limit 1024 MB\n"
            + "noise\n".repeat(50_000)
            + "slurmstepd: error: Detected 1 oom-kill event(s)");
    runAll(jobs.subList(2, 3)).expectDone();
    assertThat(out.resolve("results.csv")).doesNotExist();

    List<Job> retry = slurm.newJobs();
    assertThat(retry).extracting(Job::stage).containsExactly("replay", "report");
    assertThat(retry.get(0).words()).contains("--array=0-1", "--mem=2048M", "--time=60");
    runAll(retry).expectDone();
    assertSameAsLocal();
  }

  @Test
  void retriesAreBoundedAndTheNextCommandStartsAfresh() throws IOException {
    submit(set("slurm.retries=1")).expectDone();
    runAll(slurm.newJobs().subList(2, 3)).expectDone();
    List<Job> last = slurm.newJobs();
    Job replays = last.get(1);
    assertThat(replays.tasks()).as("each simulation is alone in the last attempt").isEqualTo(4);
    IntStream.range(0, 3).forEach(index -> llcsim(replays.command(index)).expectDone());
    Files.writeString(
        replays.log(3), "Terminating due to java.lang.OutOfMemoryError: Java heap space");
    Reply report = runAll(last.subList(2, 3));
    assertThat(report.status()).isOne();
    assertThat(report.err())
        .contains(
            "in attempt 2, a Slurm task ran out of memory",
            replays.log(3).toString(),
            "no result for b under srrip");
    assertThat(slurm.newJobs()).isEmpty();

    assertThat(submit().expectDone().err())
        .contains("Last time: in attempt 2", "Submitted 1 simulation as 0 distil tasks");
    runAll(slurm.newJobs()).expectDone();
    assertSameAsLocal();
  }

  @Test
  void aRunsOwnFailureIsReportedAsLocallyAndNotRetried() throws IOException {
    write("b.txt", "0 LOAD 400 40\n".repeat(9000) + "0 LOAD 400 zz\n");
    Path plugin =
        write(
            "P.java",
            Jars.policy("P", "broken", "throw new IllegalStateException(\"on purpose\");"));
    Object[] flags = {"--plugins", plugin, "--policy", "lru,broken"};
    submit(flags).expectDone();
    Reply report = runAll(slurm.newJobs());
    assertThat(slurm.newJobs()).isEmpty();
    Reply local = assertSameAsLocal(flags);
    assertThat(report.status()).isEqualTo(local.status()).isEqualTo(2);
    assertThat(local.err()).contains("on purpose", "zz").endsWith(report.err());
  }

  @Test
  void anEditWhileJobsWaitGivesNoResultsAndKeepsWhatIsUnchanged() throws IOException {
    submit().expectDone();
    loads("b.txt", 7, 7, 7);
    describe("lru, srrip, min");
    assertThat(runAll(slurm.newJobs()).err()).contains("changed after the jobs were submitted");
    assertThat(out.resolve("results.csv")).doesNotExist();
    assertThat(submit().expectDone().err()).contains("Submitted 4 simulations");
    runAll(slurm.newJobs()).expectDone();
    assertSameAsLocal();
  }

  @Test
  void theCachesLimitWaitsForTheReport() throws IOException {
    submit(set("cache-limit=0")).expectDone();
    List<Job> jobs = slurm.newJobs();
    runAll(jobs.subList(0, 2));
    assertThat(folder.resolve("shared").toFile().list((parent, name) -> name.endsWith(".stream")))
        .hasSize(2);
    runAll(jobs.subList(2, 3)).expectDone();
    assertThat(folder.resolve("shared")).isDirectoryNotContaining("glob:**.stream");
  }

  @Test
  void aNodeThatCannotSubmitWritesWhatThereIs() throws IOException {
    submit(SMALL_BATCHES).expectDone();
    List<Job> jobs = slurm.newJobs();
    llcsim(jobs.get(1).command(0)).expectDone();
    slurm.refuse("sbatch", "sbatch: error: Access/permission denied");
    Reply report = runAll(jobs.subList(2, 3));
    assertThat(report.status()).isOne();
    assertThat(report.err()).contains("cannot submit the lost tasks again", "permission denied");
    assertThat(Files.readString(out.resolve("results.csv"))).contains("\na,lru,");
  }

  @Test
  void aWaitingCommandTakesOverFromALostReportJob() throws IOException {
    Reply reply = submit("--detach=false", set("slurm.retries=1"));
    assertThat(reply.status()).isOne();
    assertThat(reply.err())
        .contains("Submitted 4 simulations again", "in attempt 2", "cannot see the results folder");
    assertThat(slurm.calls("sbatch")).hasSize(6);
  }

  @Test
  void aNewerOrDamagedRecordIsRefusedByName() throws IOException {
    write("out/slurm/submission-1/submission.json", "{\"format_version\": 2}");
    submit().expectRefusal("submission.json", "format version 2 is newer");
    write("out/slurm/submission-1/submission.json", "{\"format_ver");
    submit().expectRefusal("submission.json", "damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --metrics 9400 | --metrics serves
          --executor pbs | must be local or slurm
          --executor local | --detach needs
          --set slurm.commands=/no/such/folder | cannot run sbatch
          --set slurm.time=soon | must be a time
          --set slurm.time=2h | limit of 60 min
          --set slurm.memory=4000 | slurm.memory must be a size
          --set slurm.options=-N2 | one long option
          --set slurm.options=--depend=after:1 | llcsim controls
          """)
  void badRequestsAreRefusedBeforeAnythingIsSubmitted(String flags, String cause)
      throws IOException {
    submit(List.of(flags.split(" "))).expectRefusal(cause);
    assertThat(slurm.newJobs()).isEmpty();
    assertThat(out).doesNotExist();
  }

  private Path describe(String policies) throws IOException {
    return write(
        "e.conf",
        "workloads = [a.txt, b.txt], llc { ways = 2, size-per-core = 128 }, policy = ["
            + policies
            + "]");
  }

  private Reply submit(Object... flags) {
    List<Object> command =
        List.of(
            "run",
            experiment,
            "--executor",
            "slurm",
            "--detach",
            "--out",
            out,
            "--cache",
            folder.resolve("shared"),
            "--set",
            "slurm.commands=" + slurm.folder());
    return llcsim(Stream.concat(Stream.of(command), Stream.of(flags)).toArray());
  }

  /** Returns what the last task printed. */
  private Reply runAll(List<Job> jobs) {
    List<Reply> replies =
        jobs.stream()
            .flatMap(
                job ->
                    IntStream.range(0, job.tasks()).mapToObj(index -> llcsim(job.command(index))))
            .toList();
    return replies.get(replies.size() - 1);
  }

  private Reply assertSameAsLocal(Object... flags) {
    Reply local = run(experiment, List.of(flags));
    for (String file : List.of("results.csv", "results.json", "report.html")) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(local.results().resolve(file));
    }
    return local;
  }

  private static String listed(List<Job> jobs, String option) {
    return jobs.stream()
        .map(job -> job.option(option).isEmpty() ? "-" : job.option(option))
        .collect(Collectors.joining(" "));
  }
}
