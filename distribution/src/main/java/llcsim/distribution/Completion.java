package llcsim.distribution;

import java.util.List;
import llcsim.core.config.ConfigLoader;
import llcsim.core.plugin.ApiCheck;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.plugin.Registry;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the completion script, which serves both bash and zsh. */
public final class Completion {
  private Completion() {}

  /** Takes the version that is being packaged. */
  public static void main(String[] args) throws ClassNotFoundException {
    // Maven does not compile a module again just because its version has changed.
    if (!ApiCheck.version().equals(args[0])) {
      throw new IllegalStateException(
          "the classes are left from version " + ApiCheck.version() + "; run 'mvn clean package'");
    }
    CommandLine llcsim = new CommandLine(Class.forName("llcsim.runner.cli.Main"));
    Catalog catalog = Catalog.load(new ConfigLoader().load());
    for (CommandLine command : llcsim.getSubcommands().values()) {
      offerNames(command.getCommandSpec(), "--policy", catalog.policies());
      offerNames(command.getCommandSpec(), "--format", catalog.formats());
    }
    System.out.print(AutoComplete.bash("llcsim", llcsim));
  }

  private static void offerNames(CommandSpec command, String flag, Registry<?> registry) {
    OptionSpec option = command.findOption(flag);
    if (option != null) {
      List<String> names = registry.all().stream().map(Configured::name).toList();
      command.remove(option).addOption(option.toBuilder().completionCandidates(names).build());
    }
  }
}
