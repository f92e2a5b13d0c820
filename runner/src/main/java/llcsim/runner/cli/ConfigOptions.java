package llcsim.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import llcsim.core.config.ConfigLoader;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The traces' format, if it is not to be told from their content.")
  private @Nullable String format;

  /** The files in order, and then these flags. */
  ConfigLoader over(List<Path> files) {
    ConfigLoader loader = new ConfigLoader();
    files.forEach(loader::addFile);
    assignments.forEach(loader::set);
    if (format != null) {
      loader.set("trace-format", format, "--format");
    }
    return plugins.isEmpty() ? loader : loader.append("plugins", plugins, "--plugins");
  }
}
