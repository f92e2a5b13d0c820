package llcsim.runner.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import llcsim.core.plugin.ApiCheck;
import llcsim.core.support.Suggestions;
import llcsim.runner.experiment.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code llcsim} command. */
@Command(
    name = "llcsim",
    description = "A trace-driven simulator for last-level-cache replacement research.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      RunCommand.class,
      ListCommand.class,
      ReportCommand.class,
      InspectCommand.class,
      ConvertCommand.class,
      CacheCommand.class,
      CancelCommand.class,
      SlurmJobCommand.class,
      NewPolicyCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Main {
  static final int DONE = 0;
  static final int RUN_FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        execute(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** Runs a command line and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    // Guice's generated classes only slow the start, and make newer JDKs warn.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    CommandLine command =
        parserOf(rootFor(args))
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler((e, given) -> explainUsage(e, err))
            .setExecutionExceptionHandler((e, failed, parsed) -> report(Failure.of(e), err));
    try {
      return command.execute(args);
    } catch (VirtualMachineError e) {
      return report(Failure.of(e), err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Reading a command's annotations is slow, so the root has only the one that is named, if one is.
   */
  private static Object rootFor(String... args) {
    for (Class<?> type : Main.class.getAnnotation(Command.class).subcommands()) {
      if (args.length > 0
          && type.getPackage().equals(Main.class.getPackage())
          && type.getAnnotation(Command.class).name().equals(args[0])) {
        return CommandSpec.create()
            .name("llcsim")
            .addSubcommand(
                null,
                CommandSpec.forAnnotatedObject(type)
                    .versionProvider(new Version())
                    .mixinStandardHelpOptions(true));
      }
    }
    return new Main();
  }

  static CommandLine parserOf(Object command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true);
  }

  static int report(Failure failure, PrintWriter err) {
    err.println("error: " + failure.message());
    return failure.badInput() ? BAD_INPUT : RUN_FAILED;
  }

  private static int explainUsage(CommandLine.ParameterException e, PrintWriter err) {
    CommandSpec spec = e.getCommandLine().getCommandSpec();
    String suggestion = "";
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String typed = unmatched.getUnmatched().get(0);
      suggestion =
          Suggestions.didYouMean(
              typed,
              typed.startsWith("-") ? spec.optionsMap().keySet() : spec.subcommands().keySet());
    }
    err.println("error: " + e.getMessage() + suggestion);
    err.println("See '" + spec.qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"llcsim " + ApiCheck.version()};
    }
  }
}
