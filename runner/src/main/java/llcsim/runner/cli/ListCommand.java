package llcsim.runner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.Provider;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.config.Keys;
import llcsim.core.llc.Llc;
import llcsim.core.llc.LlcSetup;
import llcsim.core.machine.Machine;
import llcsim.core.machine.MachineReader;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.support.BadInputException;
import llcsim.core.support.PluginFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "list",
    description = "Shows the policies, prefetchers and trace formats, with their parameters.")
final class ListCommand implements Runnable {
  @CommandLine.Parameters(
      paramLabel = "FILE.conf",
      description = "Files whose plugins, parameters and machine apply.")
  private List<Path> files = new ArrayList<>();

  @Mixin private ConfigOptions options = new ConfigOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    Keys keys = options.over(files).load();
    Catalog catalog = Catalog.load(keys);
    Machine machine =
        new MachineReader(keys, catalog).read(keys.integer("cores", 1, Machine.MAX_CORES));
    Geometry llc = machine.llc().geometry();
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "Policies (--policy NAME, --set policies.NAME.PARAMETER=VALUE), with storage for "
            + llc.sets()
            + " sets x "
            + llc.ways()
            + " ways");
    catalog
        .policies()
        .all()
        .forEach(policy -> describe(out, policy, List.of("storage: " + storage(policy, machine))));
    out.println("\nPrefetchers (--set l2.prefetcher=NAME, --set prefetchers.NAME.PARAMETER=VALUE)");
    catalog.prefetchers().all().forEach(prefetcher -> describe(out, prefetcher, List.of()));
    out.println("\nTrace formats (told from the content; --set formats.NAME.PARAMETER=VALUE)");
    catalog.formats().all().forEach(format -> describe(out, format, List.of()));
  }

  private static void describe(PrintWriter out, Configured<?> entry, List<String> facts) {
    Provider provider = entry.provider();
    String aliases =
        provider.aliases().isEmpty() ? "" : " (or " + String.join(", ", provider.aliases()) + ")";
    out.println("\n  " + entry.name() + aliases + ": " + provider.description());
    if (!provider.citation().isEmpty()) {
      out.println("    " + provider.citation());
    }
    out.println("    from: " + entry.provenance().location());
    facts.forEach(fact -> out.println("    " + fact));
    for (Parameter<?> parameter : provider.parameters()) {
      out.println(
          "      "
              + parameter.name()
              + " = "
              + entry.values().get(parameter.name())
              + "  # "
              + parameter.help()
              + " ("
              + parameter.allowed()
              + ")");
    }
  }

  private static String storage(Configured<PolicyFactory> policy, Machine machine) {
    try {
      OptionalLong bits = new Llc(policy, LlcSetup.of(machine), null).storageBits();
      if (bits.isEmpty()) {
        return "not stated";
      }
      // Formatter would load the JDK's locale data for this one number.
      long tenths = Math.round(bits.getAsLong() * 10.0 / 8192);
      return bits.getAsLong() + " bits (" + tenths / 10 + "." + tenths % 10 + " KB)";
    } catch (BadInputException | PluginFailure e) {
      return "none, as " + e.getMessage();
    }
  }
}
