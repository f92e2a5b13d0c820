package llcsim.runner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import llcsim.core.support.BadInputException;
import llcsim.runner.slurm.Submission;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "cancel",
    description = "Cancels the Slurm jobs of a results folder. Finished runs are kept.")
final class CancelCommand implements Runnable {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The results folder. Default: results.")
  private Path folder = Path.of("results");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    Submission submission =
        Submission.lastIn(folder)
            .orElseThrow(
                () ->
                    new BadInputException(
                        folder + ": no Slurm jobs were submitted for this folder"));
    PrintWriter out = spec.commandLine().getOut();
    if (submission.queue().isEmpty()) {
      out.println("No jobs of " + folder + " are left to cancel.");
    } else {
      submission.cancel();
      out.println(
          "Cancelled the jobs named " + submission.name() + ". The same run command carries on.");
    }
  }
}
