package llcsim.runner.slurm;

import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import llcsim.core.config.Keys;
import llcsim.core.support.BadInputException;

/** The section {@code slurm} of the configuration. */
public final class SlurmSettings {
  private static final Pattern LONG_OPTION = Pattern.compile("(?s)(--[a-z][a-z-]*)(=.*)?");

  /** They would break the chain of jobs, or hide it from llcsim. */
  private static final List<String> RESERVED =
      List.of(
          "--array",
          "--clusters",
          "--cpus-per-task",
          "--dependency",
          "--error",
          "--job-name",
          "--nodes",
          "--ntasks",
          "--open-mode",
          "--output",
          "--parsable",
          "--quiet",
          "--test-only",
          "--wait",
          "--wrap");

  private final Keys keys;
  private final List<String> options;
  private final Limits limits;
  private final int cpus;
  private final long batchSize;
  private final int maxTasks;
  private final int retries;

  private SlurmSettings(Keys keys) {
    this.keys = keys;
    cpus = keys.integer("slurm.cpus", 1, 4096);
    batchSize = keys.count("slurm.batch-size", 1, 1_000_000_000_000_000L);
    maxTasks = keys.integer("slurm.max-tasks", 1, 1_000_000);
    retries = keys.integer("slurm.retries", 0, 10);
    limits =
        new Limits(
            keys.isAuto("slurm.time") ? 0 : minutes(keys),
            keys.isAuto("slurm.memory") ? 0 : keys.size("slurm.memory", 1L << 27, 1L << 44) >> 20);
    options =
        Stream.of(
                // Jobs resolve the same configuration only in the same environment.
                Stream.of("--export=ALL"),
                keys.items("slurm.options").stream().map(SlurmSettings::option),
                Stream.of("partition", "account")
                    .filter(name -> !keys.isAuto("slurm." + name))
                    .map(name -> "--" + name + "=" + keys.text("slurm." + name)),
                Stream.of("--nodes=1", "--ntasks=1", "--cpus-per-task=" + cpus))
            .flatMap(Function.identity())
            .toList();
    if (options.stream().anyMatch(option -> option.contains("\0"))) {
      throw keys.error("slurm", "holds a NUL character, which no program can be given");
    }
  }

  public static SlurmSettings read(Keys keys) {
    return new SlurmSettings(keys);
  }

  /** The options of sbatch that every job has. */
  List<String> options(Limits wanted) {
    return Stream.concat(options.stream(), wanted.options().stream()).toList();
  }

  /** Those of the first attempt. */
  Limits limits() {
    return limits;
  }

  public int cpus() {
    return cpus;
  }

  /**
   * The cost of a task. It shrinks with each retry, and in the last no run can take another down.
   */
  double batchCost(int attempt) {
    return attempt > 1 && attempt > retries
        ? 0
        : (double) batchSize * cpus / Math.pow(4, attempt - 1.0);
  }

  int maxTasks() {
    return maxTasks;
  }

  int retries() {
    return retries;
  }

  /** The folder of Slurm's commands, or empty for the PATH. */
  String commands() {
    return keys.isAuto("slurm.commands")
        ? ""
        : keys.path("slurm.commands").toAbsolutePath().toString();
  }

  BadInputException error(String key, String cause) {
    return keys.error("slurm." + key, cause);
  }

  private static long minutes(Keys keys) {
    long minutes = Limits.minutesOf(keys.text("slurm.time")).orElse(0);
    if (minutes == 0) {
      throw keys.error(
          "slurm.time",
          "must be a time such as 90min, 2h or \"1-12:00:00\", not '"
              + keys.text("slurm.time")
              + "'");
    }
    return minutes;
  }

  private static String option(ConfigValue item) {
    String option = Keys.scalar("an item of slurm.options", item);
    Matcher parts = LONG_OPTION.matcher(option);
    if (!parts.matches()) {
      throw Keys.error(
          item,
          "each item of slurm.options is one long option, such as \"--qos=long\", not '"
              + option
              + "'");
    }
    // sbatch takes any unambiguous start of a name.
    if (RESERVED.stream().anyMatch(name -> name.startsWith(parts.group(1)))) {
      throw Keys.error(
          item, "slurm.options cannot have " + parts.group(1) + ", which llcsim controls");
    }
    return option;
  }
}
