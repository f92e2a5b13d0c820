package llcsim.runner.slurm;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import llcsim.runner.experiment.Failure;

/**
 * One experiment handed to Slurm, recorded in {@code OUT/slurm/submission-N}.
 *
 * @param name the name of all its jobs, and of no others
 * @param commands the folder of Slurm's commands, or empty for the PATH
 * @param arguments those of the {@code run} command, from which each job plans the experiment
 * @param fingerprint that of the experiment as it was submitted
 */
public record Submission(
    Path folder,
    String name,
    String user,
    String commands,
    String workingFolder,
    String launcher,
    List<String> arguments,
    String fingerprint) {
  private static final String PREFIX = "submission";
  private static final String FILE = "submission.json";
  private static final String CANCELLED = "cancelled";
  private static final String FINISHED = "finished";

  /** The latest of a results folder. */
  public static Optional<Submission> lastIn(Path out) {
    int number = lastNumber(out);
    return number == 0 ? Optional.empty() : Optional.of(read(folderOf(out, number)));
  }

  public static Submission read(Path folder) {
    return StateFiles.read(
        folder.resolve(FILE),
        fields ->
            new Submission(
                folder,
                fields.getString("name"),
                fields.getString("user"),
                fields.getString("commands"),
                fields.getString("working_folder"),
                fields.getString("launcher"),
                fields.getStringList("arguments"),
                fields.getString("fingerprint")));
  }

  /** The caller holds the results folder. */
  static Submission create(Path out, String commands, List<String> arguments, String fingerprint) {
    Path folder = folderOf(out, lastNumber(out) + 1);
    StateFiles.write(
        folder.resolve(FILE),
        Map.of(
            "name",
            "llcsim-" + UUID.randomUUID().toString().substring(24),
            "user",
            System.getProperty("user.name"),
            "commands",
            commands,
            "working_folder",
            System.getProperty("user.dir"),
            "launcher",
            JobScript.launcher().toString(),
            "arguments",
            arguments,
            "fingerprint",
            fingerprint));
    return read(folder);
  }

  /** The results folder. */
  public Path out() {
    return requireNonNull(requireNonNull(folder.getParent()).getParent());
  }

  /** It is empty if Slurm took no job. */
  public Optional<Attempt> lastAttempt() {
    int number = lastAttemptNumber();
    return number == 0 ? Optional.empty() : Optional.of(Attempt.read(this, number));
  }

  int lastAttemptNumber() {
    return Attempt.lastNumber(this);
  }

  public JobQueue queue() {
    return new Slurm(commands).queue(user, name);
  }

  /** Whether it has a job that may still add to the results. */
  public boolean isActive() {
    return !hasEnded() && lastAttemptNumber() > 0 && !queue().isEmpty();
  }

  /** The mark comes first, so that a report job submits no retry behind scancel's back. */
  public void cancel() {
    try {
      mark(CANCELLED);
    } finally {
      new Slurm(commands).cancel(user, name);
    }
  }

  public boolean isCancelled() {
    return StateFiles.namesIn(folder).contains(CANCELLED);
  }

  /** Notes that its results are written. */
  public void finish() {
    mark(FINISHED);
  }

  public boolean hasEnded() {
    return !Collections.disjoint(StateFiles.namesIn(folder), List.of(CANCELLED, FINISHED));
  }

  /** Notes why a stream or a simulation cannot be made. It is not tried again. */
  void noteFailure(String key, Failure failure) {
    StateFiles.write(
        failureFolder().resolve(key + ".json"),
        Map.of("message", failure.message(), "bad_input", failure.badInput()));
  }

  /** What has been noted, by key. */
  Map<String, Failure> failures() {
    Map<String, Failure> failures = new HashMap<>();
    for (String file : StateFiles.namesIn(failureFolder())) {
      if (file.endsWith(".json")) {
        failures.put(
            file.substring(0, file.lastIndexOf('.')),
            StateFiles.read(
                failureFolder().resolve(file),
                fields ->
                    new Failure(fields.getString("message"), fields.getBoolean("bad_input"))));
      }
    }
    return failures;
  }

  private Path failureFolder() {
    return folder.resolve("failures");
  }

  private void mark(String state) {
    StateFiles.writeText(folder.resolve(state), "");
  }

  private static int lastNumber(Path out) {
    return StateFiles.lastNumber(out.resolve("slurm"), PREFIX, FILE);
  }

  private static Path folderOf(Path out, int number) {
    return out.toAbsolutePath().resolve("slurm").resolve(PREFIX + "-" + number);
  }
}
