package llcsim.runner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import llcsim.core.config.Keys;
import llcsim.core.support.BadInputException;
import llcsim.runner.execution.Execution;
import llcsim.runner.execution.Shutdown;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Planner;
import llcsim.runner.results.ResultFolder;
import llcsim.runner.slurm.Dispatcher;
import llcsim.runner.slurm.SlurmSettings;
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
  @Mixin private ExperimentOptions options = new ExperimentOptions();

  @Option(
      names = "--dry-run",
      description = "Checks the experiment and lists its runs, without making them.")
  private boolean dryRun;

  @Option(
      names = "--detach",
      description = "With Slurm, submits the jobs or shows their progress, and does not wait.")
  private boolean detach;

  @Mixin private MetricsOptions metrics = new MetricsOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  /** Plans the experiment that the arguments of a {@code run} command describe, for this folder. */
  static Experiment plan(List<String> arguments, Path out) {
    RunCommand command = new RunCommand();
    Main.parserOf(command).parseArgs(arguments.toArray(String[]::new));
    return Planner.plan(command.options.configuration().set("out", out.toString(), "--out"));
  }

  @Override
  public Integer call() {
    Experiment experiment = Planner.plan(options.configuration());
    Optional<SlurmSettings> slurm = slurmSettings(experiment);
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    if (dryRun) {
      out.println(DryRun.of(experiment));
      experiment.warnings().forEach(warning -> err.println("warning: " + warning));
      return Main.DONE;
    }
    if (slurm.isEmpty()) {
      return runHere(experiment, out, err);
    }
    List<String> words = spec.commandLine().getParseResult().originalArgs();
    List<String> arguments = words.subList(words.indexOf(spec.name()) + 1, words.size());
    return new ClusterRun(
            new Dispatcher(experiment, slurm.get(), err::println), arguments, out, err)
        .run(detach);
  }

  /** It is empty for a local run. */
  private Optional<SlurmSettings> slurmSettings(Experiment experiment) {
    Keys keys = experiment.keys();
    String executor = keys.text("executor");
    if (executor.equalsIgnoreCase("local")) {
      if (detach) {
        throw new BadInputException("--detach needs --executor slurm");
      }
      return Optional.empty();
    }
    if (!executor.equalsIgnoreCase("slurm")) {
      throw keys.error("executor", "must be local or slurm, not '" + executor + "'");
    }
    if (metrics.isGiven()) {
      throw new BadInputException(
          "--metrics serves the simulations of this process, and with Slurm they run elsewhere; leave it out, or use --executor local");
    }
    return Optional.of(SlurmSettings.read(keys));
  }

  private int runHere(Experiment experiment, PrintWriter out, PrintWriter err) {
    try (MetricsOptions.Endpoint endpoint = metrics.open(experiment, err);
        ResultFolder folder = new ResultFolder(experiment.out())) {
      Execution execution = new Execution(experiment);
      Conclusion conclusion = new Conclusion(execution, folder, out, err);
      ProgressDisplay display = new ProgressDisplay(err, experiment.jobs());
      Shutdown onInterrupt =
          Shutdown.runs(
              () -> {
                display.close();
                conclusion.reportInterruption();
              });
      try (onInterrupt;
          display) {
        execution.run(List.of(display, endpoint));
      }
      return conclusion.report();
    }
  }
}
