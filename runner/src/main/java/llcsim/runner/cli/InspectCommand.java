package llcsim.runner.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import llcsim.core.config.Keys;
import llcsim.core.config.Quantities;
import llcsim.core.machine.CoreSpec;
import llcsim.core.machine.MachineReader;
import llcsim.core.plugin.Catalog;
import llcsim.core.support.BadInputException;
import llcsim.runner.experiment.Traces;
import llcsim.runner.inspect.Inspection;
import llcsim.runner.inspect.InspectionText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "inspect",
    description = "Checks a whole trace, and shows its length, mix, footprint and first records.")
final class InspectCommand implements Runnable {
  private static final int MOST_SHOWN = 10_000;

  @CommandLine.Parameters(paramLabel = "FILE", description = "The trace, or - for standard input.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Prints a JSON object.")
  private boolean json;

  @Option(
      names = "--first",
      paramLabel = "N",
      description = "How many records to show. Default: ${DEFAULT-VALUE}.")
  private int shown = 8;

  @Mixin private ConfigOptions options = new ConfigOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    if (shown < 0 || shown > MOST_SHOWN) {
      throw new BadInputException("--first must be from 0 to " + Quantities.format(MOST_SHOWN));
    }
    Keys keys = options.over(List.of()).load();
    Catalog catalog = Catalog.load(keys);
    CoreSpec core = new MachineReader(keys, catalog).read(1).core();
    JsonNode facts = Inspection.of(new Traces(keys, catalog).open(file), core, shown);
    spec.commandLine().getOut().print(json ? facts + "\n" : InspectionText.of(facts));
  }
}
