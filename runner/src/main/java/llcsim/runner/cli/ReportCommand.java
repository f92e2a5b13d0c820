package llcsim.runner.cli;

import java.nio.file.Path;
import llcsim.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Draws the report of a results folder again, without simulating.")
final class ReportCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The folder that holds results.json.")
  private Path folder = Path.of("");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    CommandLine command = spec.commandLine();
    Path page = Report.write(folder, warning -> command.getErr().println("warning: " + warning));
    command.getOut().println("Report: " + page);
  }
}
