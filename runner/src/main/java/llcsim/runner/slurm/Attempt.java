package llcsim.runner.slurm;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** One pass through the stages, for what a submission still lacks. */
public final class Attempt {
  private static final String PREFIX = "attempt";
  private static final String FILE = "attempt.json";
  private static final String JOBS = "jobs.json";

  private final Submission submission;
  private final int number;
  private final Limits limits;
  private final int arraySize;

  /** For each stage and task, the keys of its streams or simulations. */
  private final Map<Stage, List<List<String>>> batches = new EnumMap<>(Stage.class);

  private Attempt(Submission submission, int number, Config fields) {
    this.submission = submission;
    this.number = number;
    limits = new Limits(fields.getLong("minutes"), fields.getLong("megabytes"));
    arraySize = fields.getInt("array_size");
    for (Stage stage : List.of(Stage.DISTIL, Stage.REPLAY)) {
      batches.put(
          stage,
          fields.getList(stage.toString()).stream()
              .map(batch -> batch.atKey("keys").getStringList("keys"))
              .toList());
    }
  }

  public static Attempt read(Submission submission, int number) {
    return StateFiles.read(
        folderOf(submission, number).resolve(FILE),
        fields -> new Attempt(submission, number, fields));
  }

  /** Records the submission's next attempt. An array size of 0 makes each task a job. */
  static Attempt create(
      Submission submission,
      Limits limits,
      int arraySize,
      List<List<String>> distil,
      List<List<String>> replay) {
    int number = lastNumber(submission) + 1;
    StateFiles.write(
        folderOf(submission, number).resolve(FILE),
        Map.of(
            "minutes",
            limits.minutes(),
            "megabytes",
            limits.megabytes(),
            "array_size",
            arraySize,
            Stage.DISTIL.toString(),
            distil,
            Stage.REPLAY.toString(),
            replay));
    return read(submission, number);
  }

  static int lastNumber(Submission submission) {
    return StateFiles.lastNumber(submission.folder(), PREFIX, FILE);
  }

  public Submission submission() {
    return submission;
  }

  /** It counts from 1. */
  public int number() {
    return number;
  }

  /** Whether no other has followed it. */
  public boolean isLast() {
    return lastNumber(submission) == number;
  }

  /** It holds the logs. */
  public Path folder() {
    return folderOf(submission, number);
  }

  /** How many tasks a stage has. */
  public int tasks(Stage stage) {
    return stage == Stage.REPORT ? 1 : batches(stage).size();
  }

  /** How many of them have come to their end. */
  public int tasksDone(Stage stage) {
    return (int)
        StateFiles.namesIn(doneFolder()).stream()
            .filter(name -> name.startsWith(stage + "-"))
            .count();
  }

  /** The first stage that has a task to go. */
  public Stage stage() {
    return Stream.of(Stage.DISTIL, Stage.REPLAY)
        .filter(stage -> tasksDone(stage) < tasks(stage) && !isOvertaken(stage))
        .findFirst()
        .orElse(Stage.REPORT);
  }

  /** Publishes how long a task has run, and how long it expects to go on. */
  public void noteForecast(Stage stage, int task, double seconds, double secondsLeft) {
    new Forecast(seconds + secondsLeft, Forecast.now() + secondsLeft)
        .write(forecastFolder(stage), task);
  }

  /** The time to a stage's end. It is empty until a task has a forecast, and while none runs. */
  public OptionalDouble secondsLeft(Stage stage, JobQueue queue) {
    return Forecast.secondsLeft(
        Forecast.allIn(forecastFolder(stage)), tasks(stage), queue.running(), Forecast.now());
  }

  /** Whether someone cancelled its report job, and with that the submission. */
  public boolean isCancelledIn(JobQueue queue) {
    return StateFiles.namesIn(folder()).contains(JOBS)
        && queue.showsCancelled(
            StateFiles.read(
                folder().resolve(JOBS), fields -> fields.getString(Stage.REPORT.toString())));
  }

  Limits limits() {
    return limits;
  }

  boolean hasArrays() {
    return arraySize > 0;
  }

  int tasksInAJob() {
    return Math.max(1, arraySize);
  }

  List<List<String>> batches(Stage stage) {
    return batches.getOrDefault(stage, List.of());
  }

  void noteReportJob(String id) {
    StateFiles.write(folder().resolve(JOBS), Map.of(Stage.REPORT.toString(), id));
  }

  /** An attempt that Slurm refused does not count. */
  void discard() {
    folder().resolve(FILE).toFile().delete();
  }

  void noteDone(Stage stage, int task) {
    StateFiles.writeText(doneFolder().resolve(stage + "-" + task), "");
  }

  /** The path of a task's log, up to its index in its array. */
  String logPrefix(Stage stage, int task) {
    return folder().resolve(stage + "-" + task / tasksInAJob() + "_").toString();
  }

  Path log(Stage stage, int task) {
    return Path.of(logPrefix(stage, task) + task % tasksInAJob() + ".log");
  }

  /** A killed distil task is never done, but the replays start all the same. */
  private boolean isOvertaken(Stage stage) {
    return stage == Stage.DISTIL && !StateFiles.namesIn(forecastFolder(Stage.REPLAY)).isEmpty();
  }

  private Path forecastFolder(Stage stage) {
    return folder().resolve("forecasts").resolve(stage.toString());
  }

  private Path doneFolder() {
    return folder().resolve("done");
  }

  private static Path folderOf(Submission submission, int number) {
    return submission.folder().resolve(PREFIX + "-" + number);
  }
}
