package llcsim.runner.cli;

import llcsim.core.support.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "convert", description = "Cuts or recompresses a trace, or exports its LLC stream.")
final class ConvertCommand implements Runnable {
  @Override
  public void run() {
    throw new BadInputException("convert needs a trace and an output file");
  }
}
