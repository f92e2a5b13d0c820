package llcsim.core.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import llcsim.core.support.BadInputException;

/**
 * What a jar holds, read without running any of it.
 *
 * @param classes each class by its name, in the form {@code com/example/Mine}
 * @param module its descriptor, if it is a modular jar
 * @param listsServices whether {@code META-INF/services} names one of llcsim's services
 */
record JarContents(
    Path path,
    Map<String, ClassFile> classes,
    Optional<ModuleDescriptor> module,
    Attributes manifest,
    boolean listsServices) {
  private static final String CLASS = ".class";
  private static final String MODULE_INFO = "module-info.class";

  static JarContents read(Path path) {
    try (JarFile jar = new JarFile(path.toFile(), true, ZipFile.OPEN_READ, Runtime.version())) {
      Map<String, ClassFile> classes = new TreeMap<>();
      Optional<ModuleDescriptor> module = Optional.empty();
      for (JarEntry entry : jar.versionedStream().toList()) {
        String name = entry.getName();
        // A fat jar's own copy of sim-api is never loaded.
        if (name.endsWith(CLASS)
            && !name.startsWith("META-INF/")
            && !name.startsWith(ApiCheck.API_PREFIX)) {
          byte[] bytes = bytesOf(jar, entry);
          ClassFile file = ClassFile.parse(bytes);
          checkJavaRelease(path, name, file);
          if (name.equals(MODULE_INFO)) {
            module = Optional.of(ModuleDescriptor.read(ByteBuffer.wrap(bytes)));
          } else {
            classes.put(name.substring(0, name.length() - CLASS.length()), file);
          }
        }
      }
      Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
      boolean listsServices =
          Kind.ALL.stream()
              .anyMatch(
                  kind -> jar.getEntry("META-INF/services/" + kind.service().getName()) != null);
      return new JarContents(path, classes, module, manifest.getMainAttributes(), listsServices);
    } catch (IOException | SecurityException | InvalidModuleDescriptorException e) {
      throw new BadInputException(
          path
              + ": not a readable jar: "
              + Objects.requireNonNullElse(e.getMessage(), "it is cut short"),
          e);
    }
  }

  /** Whether its module descriptor provides one of llcsim's services. */
  boolean providesAsModule() {
    return module.stream()
        .flatMap(descriptor -> descriptor.provides().stream())
        .anyMatch(
            provides ->
                Kind.ALL.stream()
                    .anyMatch(kind -> kind.service().getName().equals(provides.service())));
  }

  /** Whether it is a copy of {@code sim-api}, as builds often leave beside a plugin. */
  boolean isApi() {
    return module.filter(descriptor -> descriptor.name().equals(ApiCheck.API_MODULE)).isPresent();
  }

  boolean hasProvider() {
    return listsServices || providesAsModule();
  }

  /** Whether it refers to a class of another jar. */
  boolean uses(JarContents other) {
    return !other.path.equals(path)
        && classes.values().stream()
            .flatMap(file -> file.classes().stream())
            .anyMatch(other.classes::containsKey);
  }

  boolean sharesClassWith(JarContents other) {
    return !Collections.disjoint(classes.keySet(), other.classes.keySet());
  }

  /** The jars that its manifest's {@code Class-Path} names and that exist. */
  List<Path> classPath() {
    String entries = Objects.requireNonNullElse(manifest.getValue(Attributes.Name.CLASS_PATH), "");
    return Pattern.compile("\\s+")
        .splitAsStream(entries.strip())
        .map(entry -> path.resolveSibling(entry.replace("%20", " ")))
        .filter(Files::isRegularFile)
        .filter(entry -> !entry.equals(path))
        .toList();
  }

  private static byte[] bytesOf(JarFile jar, JarEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }

  private static void checkJavaRelease(Path path, String name, ClassFile file) {
    int running = Runtime.version().feature();
    if (file.javaRelease() > running) {
      throw new BadInputException(
          path
              + ": "
              + name
              + " was built for Java "
              + file.javaRelease()
              + ", but this is Java "
              + running
              + "; build it with --release 17");
    }
  }
}
