package llcsim.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import llcsim.core.config.ConfigLoader;
import picocli.CommandLine.Option;

/** The flags that every command with a configuration takes. */
final class ConfigOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets any key of reference.conf, or policies.NAME.PARAMETER.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      description = "A plugin: a jar, a Java source, or a folder of either.")
  private List<String> plugins = new ArrayList<>();

  /** The files in order, and then these flags. */
  ConfigLoader over(List<Path> files) {
    ConfigLoader loader = new ConfigLoader();
    files.forEach(loader::addFile);
    assignments.forEach(loader::set);
    return plugins.isEmpty() ? loader : loader.append("plugins", plugins, "--plugins");
  }
}
