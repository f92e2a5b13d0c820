package llcsim.runner.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.plugin.ApiCheck;
import llcsim.core.support.BadInputException;

/** The files of a new policy's folder. */
final class PolicyTemplate {
  /** Class names that would hide a type that the template uses. */
  private static final Set<String> TAKEN_CLASS_NAMES = Set.of("ReplacementPolicy");

  private final String name;
  private final String packageName;
  private final String className;
  private final String repository;

  PolicyTemplate(String name, Path home) {
    this.name = name;
    repository = urlOf(home.toAbsolutePath().resolve("repository"));
    String identifier = name.replace('-', '_');
    packageName = "policies." + identifier + (SourceVersion.isKeyword(identifier) ? "_" : "");
    String camel =
        Pattern.compile("[-_]+")
            .splitAsStream(name)
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    className = (TAKEN_CLASS_NAMES.contains(camel + "Policy") ? "My" : "") + camel + "Policy";
  }

  /** Returns the file to edit. */
  Path writeTo(Path folder) {
    String classPath = packageName.replace('.', '/') + "/" + className;
    Path source = folder.resolve("src/main/java/" + classPath + ".java");
    write("Policy.java", source);
    write("PolicyTest.java", folder.resolve("src/test/java/" + classPath + "Test.java"));
    write(
        "services",
        folder.resolve("src/main/resources/META-INF/services/" + PolicyFactory.class.getName()));
    write("pom.xml", folder.resolve("pom.xml"));
    return source;
  }

  /** Escapes what means something in a URL or a pom. Maven 3.8 misreads escapes beyond ASCII. */
  private static String urlOf(Path folder) {
    return "file://"
        + Pattern.compile("[\\p{ASCII}&&[^\\w./-]]")
            .matcher(folder.toString())
            .replaceAll(special -> "%%%02X".formatted((int) special.group().charAt(0)));
  }

  private void write(String template, Path file) {
    try (InputStream in =
        requireNonNull(
            PolicyTemplate.class.getResourceAsStream("/new-policy/" + template + ".template"))) {
      String text =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .replace("{{name}}", name)
              .replace("{{package}}", packageName)
              .replace("{{class}}", className)
              .replace("{{version}}", ApiCheck.version())
              .replace("{{repository}}", repository);
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.writeString(file, text);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
