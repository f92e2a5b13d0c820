package llcsim.runner.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import llcsim.core.config.ConfigLoader;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Registry;
import llcsim.core.support.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "new-policy",
    description =
        "Makes the folder NAME, with a working policy to edit, its test and a Maven build.")
final class NewPolicyCommand implements Runnable {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

  @CommandLine.Parameters(
      paramLabel = "NAME",
      description = "The policy's name, or a path that ends in it.")
  private Path folder = Path.of("");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    String name = String.valueOf(folder.getFileName()).toLowerCase(Locale.ROOT);
    if (!NAME.matcher(name).matches() || !Registry.isLegalName(name)) {
      throw new BadInputException(
          "'"
              + folder
              + "': a policy's name starts with a letter, holds only letters, digits, - and _, and is not auto or none");
    }
    if (Catalog.load(new ConfigLoader().load()).policies().find(name).isPresent()) {
      throw new BadInputException("'" + name + "': the name is already taken by a built-in policy");
    }
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(folder + ": it exists already, and is left as it is");
    }
    Path home = Path.of(System.getProperty("llcsim.home", "."));
    Path source = new PolicyTemplate(name, home).writeTo(folder);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Edit " + source + ", then run it:");
    out.println(
        "  "
            + forShell(home.resolve(System.getProperty("llcsim.launcher", "llcsim")))
            + " run "
            + forShell(home.resolve("conf/quickstart.conf"))
            + " --plugins "
            + forShell(folder)
            + " --policy lru,hawkeye,"
            + name
            + ",min");
    out.println("To test it and make a jar: mvn -f " + forShell(folder) + " package");
  }

  private static String forShell(Path path) {
    String text = path.toString();
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
