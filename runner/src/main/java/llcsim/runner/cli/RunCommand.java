package llcsim.runner.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import llcsim.runner.execution.Execution;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Planner;
import llcsim.runner.results.ResultFolder;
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

  @Mixin private MetricsOptions metrics = new MetricsOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    Experiment experiment = Planner.plan(options.configuration());
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    if (dryRun) {
      out.println(DryRun.of(experiment));
      experiment.warnings().forEach(warning -> err.println("warning: " + warning));
      return Main.DONE;
    }
    try (MetricsOptions.Endpoint endpoint = metrics.open(experiment, err);
        ResultFolder folder = new ResultFolder(experiment.out())) {
      Execution execution = new Execution(experiment);
      Conclusion conclusion = new Conclusion(execution, folder, out, err);
      ProgressDisplay display = new ProgressDisplay(err, experiment.jobs());
      Thread onInterrupt =
          new Thread(
              () -> {
                display.close();
                conclusion.reportInterruption();
              });
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      try (display) {
        execution.run(List.of(display, endpoint));
      } finally {
        withdraw(onInterrupt);
      }
      return conclusion.report();
    }
  }

  private static void withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook is saving the same results.
    }
  }
}
