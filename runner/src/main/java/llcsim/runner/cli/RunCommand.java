package llcsim.runner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import llcsim.core.config.ConfigLoader;
import llcsim.core.config.Keys;
import llcsim.runner.experiment.Execution;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Planner;
import llcsim.runner.experiment.Run;
import llcsim.runner.results.ResultFolder;
import llcsim.runner.results.Results;
import llcsim.runner.results.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Compares replacement policies on traces. Flags override files.",
    sortOptions = false)
final class RunCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "FILE.conf",
      description = "Experiment files and presets; later ones override earlier ones.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "A trace to run. Replaces the files' workloads and listed mixes.")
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

  @Mixin private ConfigOptions options = new ConfigOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    Experiment experiment = Planner.plan(configuration());
    ResultFolder folder = new ResultFolder(experiment.out());
    Execution execution = new Execution(experiment);
    PrintWriter err = spec.commandLine().getErr();
    Thread onInterrupt =
        new Thread(() -> savePartial(new Results(experiment, execution), folder, err));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try (ProgressDisplay display = new ProgressDisplay(err, execution.taskCount())) {
      execution.run(display);
    } finally {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
    Results results = new Results(experiment, execution);
    PrintWriter console = spec.commandLine().getOut();
    if (results.outcomes().stream().anyMatch(outcome -> outcome.result().isPresent())) {
      console.println(new Summary(results));
    }
    console.println(folder.save(results));
    results.warnings().forEach(warning -> err.println("warning: " + warning));
    return reportFailures(results, err);
  }

  private Keys configuration() {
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
    return loader.load();
  }

  private static void setIfGiven(ConfigLoader loader, String key, @Nullable String value) {
    if (value != null) {
      loader.set(key, value, "--" + key);
    }
  }

  private static void savePartial(Results results, ResultFolder folder, PrintWriter err) {
    if (results.outcomes().stream().anyMatch(outcome -> outcome.result().isPresent())) {
      err.println("\nInterrupted; the finished runs are kept. " + folder.save(results));
    }
  }

  /** Reports each distinct failure once, with the runs that it ended. */
  private static int reportFailures(Results results, PrintWriter err) {
    Map<Failure, List<Run>> failed = new LinkedHashMap<>();
    results
        .outcomes()
        .forEach(
            outcome ->
                outcome
                    .failure()
                    .ifPresent(
                        failure ->
                            failed
                                .computeIfAbsent(failure, key -> new ArrayList<>())
                                .add(outcome.run())));
    int status = Main.DONE;
    for (Map.Entry<Failure, List<Run>> entry : failed.entrySet()) {
      List<Run> runs = entry.getValue();
      status = Math.max(status, Main.report(entry.getKey(), err));
      err.println(
          "  no result for "
              + runs.get(0)
              + (runs.size() > 1 ? " and " + (runs.size() - 1) + " more" : ""));
    }
    return status;
  }
}
