package llcsim.runner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.slurm.Attempt;
import llcsim.runner.slurm.Dispatcher;
import llcsim.runner.slurm.SlurmSettings;
import llcsim.runner.slurm.Stage;
import llcsim.runner.slurm.Submission;
import llcsim.runner.slurm.Worker;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "slurm-job", hidden = true, description = "What each Slurm job runs.")
final class SlurmJobCommand implements Callable<Integer> {
  @CommandLine.Parameters(index = "0", paramLabel = "SUBMISSION")
  private Path folder = Path.of("");

  @CommandLine.Parameters(index = "1", paramLabel = "ATTEMPT")
  private int number;

  @CommandLine.Parameters(index = "2", paramLabel = "STAGE")
  private Stage stage = Stage.REPORT;

  @CommandLine.Parameters(index = "3", paramLabel = "TASK")
  private int task;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Submission submission = Submission.read(folder);
    if (submission.hasEnded()) {
      out.println("The submission has ended; there is nothing to do.");
      return Main.DONE;
    }
    Attempt attempt = Attempt.read(submission, number);
    Experiment experiment = RunCommand.plan(submission.arguments(), submission.out());
    SlurmSettings settings = SlurmSettings.read(experiment.keys());
    if (stage == Stage.REPORT) {
      return new ClusterRun(
              new Dispatcher(experiment, settings, err::println), submission.arguments(), out, err)
          .report(attempt);
    }
    try (ProgressDisplay display = new ProgressDisplay(err, settings.cpus());
        ClusterForecaster forecaster =
            new ClusterForecaster(attempt, stage, task, settings.cpus())) {
      return new Worker(attempt, experiment, settings)
          .run(stage, task, List.of(display, forecaster)).stream()
              .mapToInt(failure -> Main.report(failure, err))
              .max()
              .orElse(Main.DONE);
    }
  }
}
