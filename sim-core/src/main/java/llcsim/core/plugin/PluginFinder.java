package llcsim.core.plugin;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import llcsim.core.support.BadInputException;

/**
 * Turns the paths of {@code --plugins} into plugins. In a folder and its subfolders, each jar with
 * a provider is a plugin, and all Java sources together are one. Their libraries are the jars in
 * {@code lib}, and the jars beside them that have no provider.
 */
final class PluginFinder {
  private static final String LIBRARIES = "lib";
  private static final Set<String> BUILD_FOLDERS = Set.of("target", "build", "test", LIBRARIES);

  private final List<Plugin> plugins = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  private PluginFinder() {}

  static List<Plugin> find(List<Path> paths) {
    PluginFinder finder = new PluginFinder();
    for (Path path : paths) {
      try {
        finder.add(path);
      } catch (IOException e) {
        throw new BadInputException(
            path + ": cannot read the plugin: " + BadInputException.reason(e), e);
      }
    }
    return finder.plugins;
  }

  private void add(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      if (seen.add(path.toRealPath()) && !addFolder(path)) {
        throw new BadInputException(path + ": the plugin folder holds no .jar or .java file");
      }
    } else if (seen.add(path.toRealPath())) {
      if (hasExtension(path, ".java")) {
        plugins.add(new SourcePlugin(path, List.of(path), List.of()));
      } else if (hasExtension(path, ".jar")) {
        plugins.add(new JarPlugin(JarContents.read(path), List.of()));
      } else {
        throw new BadInputException(
            path + ": a plugin is a .jar file, a .java file, or a folder of them");
      }
    }
  }

  /** Returns whether the folder holds any code. */
  private boolean addFolder(Path root) throws IOException {
    List<Path> folders = new ArrayList<>();
    collectFolders(root, folders, new HashSet<>());
    List<Path> sources = new ArrayList<>();
    List<Path> sourceLibraries = new ArrayList<>();
    for (Path folder : folders) {
      sources.addAll(filesIn(folder, ".java"));
    }
    sources.removeIf(source -> source.endsWith("module-info.java"));
    boolean found = !sources.isEmpty();
    for (Path folder : folders) {
      found |= addJars(folder, !sources.isEmpty(), sourceLibraries);
    }
    List<Path> fresh = new ArrayList<>();
    for (Path source : sources) {
      if (seen.add(source.toRealPath())) {
        fresh.add(source);
      }
    }
    if (!fresh.isEmpty()) {
      plugins.add(new SourcePlugin(root, fresh, sourceLibraries));
    }
    return found;
  }

  private boolean addJars(Path folder, boolean besideSources, List<Path> allLibraries)
      throws IOException {
    List<JarContents> jars = filesIn(folder, ".jar").stream().map(JarContents::read).toList();
    List<Path> libraries = new ArrayList<>(filesIn(folder.resolve(LIBRARIES), ".jar"));
    List<JarContents> providerless = jars.stream().filter(jar -> !jar.hasProvider()).toList();
    for (JarContents jar : providerless) {
      // A jar that nothing uses is no library: more likely its author forgot to register a
      // provider.
      if (!besideSources && !jar.isApi() && jars.stream().noneMatch(other -> other.uses(jar))) {
        throw JarPlugin.noProvider(jar.path());
      }
      for (JarContents other : providerless) {
        if (!other.path().equals(jar.path()) && jar.sharesClassWith(other)) {
          throw new BadInputException(
              jar.path()
                  + " and "
                  + other.path()
                  + " hold the same classes; put each plugin with its libraries in a folder of its own");
        }
      }
      libraries.add(jar.path());
    }
    for (JarContents jar : jars) {
      if (jar.hasProvider() && seen.add(jar.path().toRealPath())) {
        plugins.add(new JarPlugin(jar, libraries));
      }
    }
    allLibraries.addAll(libraries);
    return !jars.isEmpty();
  }

  private static void collectFolders(Path folder, List<Path> folders, Set<Path> visited)
      throws IOException {
    if (!visited.add(folder.toRealPath())) {
      return;
    }
    folders.add(folder);
    // Below a source root, a folder named like a build folder is just a package.
    boolean inSources =
        folder.toString().replace(File.separatorChar, '/').contains("src/main/java");
    for (Path child : children(folder)) {
      if (Files.isDirectory(child)
          && (inSources || !BUILD_FOLDERS.contains(child.getFileName().toString()))) {
        collectFolders(child, folders, visited);
      }
    }
  }

  private static List<Path> filesIn(Path folder, String extension) throws IOException {
    return children(folder).stream()
        .filter(file -> hasExtension(file, extension) && !Files.isDirectory(file))
        .toList();
  }

  private static List<Path> children(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !child.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    }
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
