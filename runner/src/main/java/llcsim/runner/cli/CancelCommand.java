package llcsim.runner.cli;

import llcsim.core.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import java.nio.file.Path;
import java.io.PrintWriter;
import picocli.CommandLine.Spec;
import llcsim.runner.slurm.Submission;

@Command(name = "cancel", description = "Cancels the Slurm jobs of a results folder. Finished runs are kept.")
final class CancelCommand implements Runnable {
  @CommandLine.Parameters(arity = "0..1", paramLabel = "DIR", description = "The results folder. Default: results.")
  private Path folder = Path.of("results");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    Submission submission =
        Submission.lastIn(folder).orElseThrow(() -> new BadInputException(folder + ": no Slurm jobs were submitted for this folder"));
    PrintWriter out = spec.commandLine().getOut();
    if (submission.queue().isEmpty()) {
      out.println("No jobs of " + folder + " are left to cancel.");
    } else {
      submission.cancel();
      out.println("Cancelled the jobs named " + submission.name() + ". The same run command carries on.");
    }
  }
}
