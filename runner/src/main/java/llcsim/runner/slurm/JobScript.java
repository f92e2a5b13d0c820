package llcsim.runner.slurm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import llcsim.core.support.BadInputException;

/** Submits an attempt's jobs, each a call of {@code job.sh}. */
final class JobScript {
  private final Slurm slurm;
  private final Attempt attempt;
  private final List<String> options;
  private final Path script;
  private final List<String> submitted = new ArrayList<>();

  JobScript(Slurm slurm, Attempt attempt, List<String> options) {
    this.slurm = slurm;
    this.attempt = attempt;
    this.options = options;
    script = attempt.folder().resolve("job.sh");
  }

  /** The program that starts this llcsim. */
  static Path launcher() {
    String installed = System.getProperty("llcsim.launcher");
    Path launcher =
        installed == null
            ? Path.of(System.getProperty("llcsim.home", ""), "llcsim")
            : Path.of(installed);
    if (!Files.isExecutable(launcher)) {
      throw new BadInputException(
          launcher + ": Slurm jobs need llcsim's launcher, which is missing or not executable");
    }
    return launcher.toAbsolutePath();
  }

  /** Submits all the stages, or takes back what it has submitted. Returns the jobs' ids. */
  List<String> submit() {
    try (InputStream text = requireNonNull(JobScript.class.getResourceAsStream("/slurm/job.sh"))) {
      Files.copy(text, script, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw BadInputException.of(script, e);
    }
    try {
      List<String> before = List.of();
      for (Stage stage : Stage.values()) {
        int start = submitted.size();
        for (int first = 0; first < attempt.tasks(stage); first += attempt.tasksInAJob()) {
          submitted.add(slurm.submit(arguments(stage, first, before)));
        }
        before = List.copyOf(submitted.subList(start, submitted.size()));
      }
      attempt.noteReportJob(before.get(0));
      return submitted;
    } catch (BadInputException refused) {
      slurm.withdraw(submitted);
      attempt.discard();
      throw refused;
    }
  }

  private List<String> arguments(Stage stage, int first, List<String> before) {
    Submission submission = attempt.submission();
    boolean isArray = attempt.hasArrays() && stage != Stage.REPORT;
    String logPrefix = attempt.logPrefix(stage, first);
    List<String> arguments = new ArrayList<>(options);
    arguments.add("--job-name=" + submission.name());
    // Slurm adds to the script's log why it killed a task. It reads the name as a pattern, in which
    // a backslash cannot be escaped without turning off %a.
    arguments.add("--open-mode=append");
    arguments.add(
        "--output="
            + (logPrefix.contains("\\")
                ? "/dev/null"
                : logPrefix.replace("%", "%%") + (isArray ? "%a" : "0") + ".log"));
    if (isArray) {
      arguments.add(
          "--array=0-" + (Math.min(attempt.tasksInAJob(), attempt.tasks(stage) - first) - 1));
    }
    if (!before.isEmpty()) {
      // Not afterok: a replay distils what is missing, and the report job must see every loss.
      arguments.add("--dependency=afterany:" + String.join(":", before));
    }
    Stream.of(
            script,
            logPrefix,
            submission.workingFolder(),
            submission.launcher(),
            submission.folder(),
            attempt.number(),
            stage,
            first)
        .forEach(argument -> arguments.add(argument.toString()));
    return arguments;
  }
}
