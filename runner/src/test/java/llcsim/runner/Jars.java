package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import llcsim.api.Provider;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.support.Checksums;

/** Compiles sources and packs them into real jars. */
final class Jars {
  private final Map<String, byte[]> entries = new TreeMap<>();

  /** The source of a policy in the package {@code p}, whose victim method has this body. */
  static String policy(String type, String name, String victimBody) {
    return """
        package p;
        import llcsim.api.policy.*;
        public class %s implements PolicyFactory {
          public String name() { return "%s"; }
          public String description() { return "a test's policy"; }
          public ReplacementPolicy create(PolicyContext context) {
            return new ReplacementPolicy() {
              public void onHit(Access access, int way) {}
              public void onFill(Access access, int way) {}
              public int victim(Access access) { %s }
            };
          }
        }
        """
        .formatted(type, name, victimBody);
  }

  /** Compiles files, given by name, against sim-api and these jars. */
  static Jars compile(Path scratch, Map<String, String> sources, Path... libraries)
      throws IOException {
    Path classes = Files.createTempDirectory(scratch, ".classes");
    String path =
        Stream.concat(Stream.of(Checksums.locationOf(Provider.class)), Stream.of(libraries))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-d",
                classes.toString(),
                sources.containsKey("module-info.java") ? "-p" : "-cp",
                path));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(classes.resolve(source.getKey()), source.getValue()).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    Jars jar = new Jars();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file :
          files.filter(candidate -> candidate.toString().endsWith(".class")).toList()) {
        jar.entries.put(classes.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return jar;
  }

  Jars providing(String type) {
    return with("META-INF/services/" + PolicyFactory.class.getName(), type);
  }

  Jars with(String name, String text) {
    entries.put(name, text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  /** Adds a copy of one of sim-api's classes, as a fat jar would. */
  Jars bundling(Class<?> type) throws IOException {
    String name = type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getModule().getResourceAsStream(name)) {
      entries.put(name, in.readAllBytes());
    }
    return this;
  }

  /** Edits an entry's bytes, seen as Latin-1 text. */
  Jars patched(String name, UnaryOperator<String> edit) {
    entries.put(
        name,
        edit.apply(new String(entries.get(name), StandardCharsets.ISO_8859_1))
            .getBytes(StandardCharsets.ISO_8859_1));
    return this;
  }

  Path writeTo(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file;
  }
}
