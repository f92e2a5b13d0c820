package llcsim.core.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import llcsim.api.Provider;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Checksums;
import llcsim.core.support.PluginFailure;

/** Java sources, compiled in memory. Each concrete class that implements an SPI is a provider. */
record SourcePlugin(Path location, List<Path> sources, List<Path> libraries) implements Plugin {

  @Override
  public Provenance provenance() {
    return new Provenance(
        location.toString(),
        Checksums.ofFiles(Stream.concat(sources.stream(), libraries.stream()).toList()));
  }

  @Override
  public List<Provider> load() {
    libraries.forEach(JarContents::read);
    Map<String, byte[]> classes = SourceCompiler.compile(location, sources, libraries);
    Path resources = location.resolve("src/main/resources");
    List<Path> searched =
        Stream.concat(Stream.of(resources).filter(Files::isDirectory), libraries.stream()).toList();
    ClassLoader loader = new CompiledClasses(classes, searched);
    List<Provider> providers = new ArrayList<>();
    for (String name : classes.keySet()) {
      try {
        Class<?> type = loader.loadClass(name);
        if (isProvider(type)) {
          Constructor<?> constructor = type.getDeclaredConstructor();
          constructor.setAccessible(true);
          providers.add((Provider) constructor.newInstance());
        }
      } catch (NoSuchMethodException e) {
        throw new BadInputException(
            location + ": " + name + " needs a constructor without arguments", e);
      } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
        throw new BadInputException(
            location
                + ": cannot create "
                + name
                + ": "
                + PluginFailure.describe(Objects.requireNonNullElse(e.getCause(), e)),
            e);
      }
    }
    if (providers.isEmpty()) {
      throw new BadInputException(
          location
              + ": no class in the source implements PolicyFactory, PrefetcherFactory or TraceFormat");
    }
    return providers;
  }

  private static boolean isProvider(Class<?> type) {
    return !Modifier.isAbstract(type.getModifiers())
        && !Modifier.isPrivate(type.getModifiers())
        && type.getCanonicalName() != null
        && Kind.ALL.stream().anyMatch(kind -> kind.service().isAssignableFrom(type));
  }

  private static final class CompiledClasses extends URLClassLoader {
    private final Map<String, byte[]> classes;

    CompiledClasses(Map<String, byte[]> classes, List<Path> searched) {
      super(ApiOnlyLoader.urlsOf(searched), ApiOnlyLoader.INSTANCE);
      this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
