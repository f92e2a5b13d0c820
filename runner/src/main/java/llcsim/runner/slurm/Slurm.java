package llcsim.runner.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import llcsim.core.support.BadInputException;

/** Calls Slurm's commands. No argument passes through a shell. */
final class Slurm {
  /** They would filter what is listed or cancelled, or pass a submitting job's shape on. */
  private static final Pattern HARMFUL_VARIABLE =
      Pattern.compile(
          "(SQUEUE|SCANCEL|SLURM_ARRAY|SLURM_MEM_PER)_.*|SBATCH_(WAIT|ARRAY_INX|ERROR)");

  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;.*)?$");
  private static final Pattern MAX_ARRAY_SIZE =
      Pattern.compile("(?m)^MaxArraySize\\s*= (\\d{1,9})");
  private static final Pattern MAX_ARRAY_TASKS = Pattern.compile("(?i)max_array_tasks=(\\d{1,9})");
  private static final Pattern PARTITION = Pattern.compile(" in partition (\\S+)");
  private static final Pattern MAX_TIME = Pattern.compile("\\bMaxTime=(\\S+)");

  private final String folder;

  /** What a command printed, on both of its streams. */
  record Reply(boolean succeeded, String text) {
    String inOneLine() {
      return String.join("; ", text.strip().lines().toList());
    }
  }

  /** Takes the folder of the commands, or none for the PATH. */
  Slurm(String folder) {
    this.folder = folder;
  }

  /** Asks what would become of a job, and submits none. */
  Reply tryOut(List<String> options) {
    return call(
        "sbatch",
        Stream.concat(options.stream(), Stream.of("--test-only", "--wrap=true")).toList());
  }

  /** The time limit, in minutes, of the partition that a trial chose, if it has one. */
  OptionalLong longestTime(Reply trial) {
    return find(PARTITION, trial.text())
        .flatMap(
            name -> find(MAX_TIME, call("scontrol", List.of("show", "partition", name)).text()))
        .map(Limits::minutesOf)
        .orElse(OptionalLong.empty());
  }

  /** The most tasks in an array; 0 if the cluster has no arrays. */
  int maxArraySize() {
    String config = require("scontrol", List.of("show", "config"));
    int size =
        find(MAX_ARRAY_SIZE, config)
            .map(Integer::parseInt)
            .orElseThrow(
                () -> new BadInputException("'scontrol show config' does not give MaxArraySize"));
    return Math.min(size, find(MAX_ARRAY_TASKS, config).map(Integer::parseInt).orElse(size));
  }

  /** Takes the options, the script and its arguments, and returns the job's id. */
  String submit(List<String> arguments) {
    String reply =
        require("sbatch", Stream.concat(Stream.of("--parsable"), arguments.stream()).toList());
    return find(JOB_ID, reply)
        .orElseThrow(() -> new BadInputException("sbatch gave no job id: " + reply.strip()));
  }

  /** Asking by name also finds a job whose submitter died before it could note the id. */
  JobQueue queue(String user, String name) {
    return JobQueue.parse(
        require(
            "squeue",
            List.of(
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                "--user=" + user,
                "--name=" + name,
                "--format=" + JobQueue.FORMAT)));
  }

  void cancel(String user, String name) {
    require("scancel", List.of("--user=" + user, "--name=" + name));
  }

  /** Takes back jobs that are of no use alone. Any that stay do no harm. */
  void withdraw(List<String> ids) {
    if (!ids.isEmpty()) {
      call("scancel", ids);
    }
  }

  private static Optional<String> find(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).findFirst();
  }

  private String require(String command, List<String> arguments) {
    Reply reply = call(command, arguments);
    if (!reply.succeeded()) {
      throw new BadInputException(command + " failed: " + reply.inOneLine());
    }
    return reply.text();
  }

  private Reply call(String command, List<String> arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(Path.of(folder, command).toString()), arguments.stream())
                    .toList())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(HARMFUL_VARIABLE.asMatchPredicate());
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      try (InputStream output = process.getInputStream()) {
        String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
        return new Reply(process.onExit().join().exitValue() == 0, text);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot run "
              + command
              + (folder.isEmpty() ? " from the PATH" : " from " + folder)
              + " ("
              + Objects.requireNonNullElse(e.getCause(), e).getMessage()
              + "); work on a machine that can submit Slurm jobs, or set slurm.commands to their folder",
          e);
    }
  }
}
