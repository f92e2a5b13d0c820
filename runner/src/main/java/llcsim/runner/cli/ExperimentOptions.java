package llcsim.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Stack;
import java.util.stream.Stream;
import llcsim.core.config.ConfigLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The files and flags that describe an experiment. */
final class ExperimentOptions {
  @CommandLine.Parameters(
      paramLabel = "FILE.conf",
      description = "Experiment files and presets; later ones override earlier ones.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      parameterConsumer = TraceList.class,
      description =
          "A trace to run, a glob, or - for standard input. Replaces the files' workloads and listed mixes.")
  private List<String> traces = new ArrayList<>();

  @Option(
      names = "--mix",
      paramLabel = "A,B,C,D",
      description = "Traces or workload names to run together, one on each core.")
  private List<String> mixes = new ArrayList<>();

  @Option(
      names = "--policy",
      paramLabel = "a,b,...",
      description = "The policies. Default: lru,drrip,ship,mpppb,hawkeye,ehc.")
  private List<String> policies = new ArrayList<>();

  @Option(
      names = "--warmup",
      paramLabel = "N",
      description = "Instructions before counting starts, such as 15M.")
  private @Nullable String warmup;

  @Option(
      names = "--measure",
      paramLabel = "N",
      description = "Instructions to count. With no window, a third of the trace warms up.")
  private @Nullable String measure;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: results.")
  private @Nullable String out;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "The folder for distilled traces. Default: ~/.cache/llcsim.")
  private @Nullable String cache;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Simulations to run at once. Default: one for each processor.")
  private @Nullable String jobs;

  @Option(
      names = "--executor",
      paramLabel = "local|slurm",
      description = "Runs here, or as Slurm job arrays. Default: local.")
  private @Nullable String executor;

  @Mixin private ConfigOptions options = new ConfigOptions();

  ConfigLoader configuration() {
    ConfigLoader loader = options.over(files);
    if (!traces.isEmpty()) {
      loader.set("workloads", traces, "--trace").discardFromFiles("mixes.list");
    }
    if (!mixes.isEmpty()) {
      loader.set("mixes.list", mixes, "--mix");
    }
    if (!policies.isEmpty()) {
      loader.set(
          "policy",
          policies.stream().flatMap(list -> Arrays.stream(list.split(",", -1))).toList(),
          "--policy");
    }
    setIfGiven(loader, "warmup", warmup);
    setIfGiven(loader, "measure", measure);
    setIfGiven(loader, "out", out);
    setIfGiven(loader, "cache", cache);
    setIfGiven(loader, "jobs", jobs);
    setIfGiven(loader, "executor", executor);
    // Flags override files, so a flag's window holds for the mixes too.
    Stream.of("warmup", "measure")
        .filter(loader::isFlagged)
        .forEach(key -> loader.discardFromFiles("mixes." + key));
    return loader;
  }

  private static void setIfGiven(ConfigLoader loader, String key, @Nullable String value) {
    if (value != null) {
      loader.set(key, value, "--" + key);
    }
  }

  /**
   * Takes one trace, and after it those with its extension, as a shell leaves them for {@code
   * *.xz}.
   */
  static final class TraceList implements CommandLine.IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's signature
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
      if (arguments.isEmpty() || command.optionsMap().containsKey(arguments.peek())) {
        throw new CommandLine.MissingParameterException(
            command.commandLine(),
            option,
            "Missing required parameter for option '--trace' (FILE)");
      }
      List<String> traces = option.getValue();
      String first = arguments.pop();
      traces.add(first);
      int dot = first.lastIndexOf('.');
      while (dot > first.lastIndexOf('/')
          && !arguments.isEmpty()
          && !arguments.peek().startsWith("-")
          && arguments.peek().endsWith(first.substring(dot))) {
        traces.add(arguments.pop());
      }
    }
  }
}
