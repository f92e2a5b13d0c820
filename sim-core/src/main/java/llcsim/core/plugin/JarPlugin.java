package llcsim.core.plugin;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import llcsim.api.Provider;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Checksums;
import llcsim.core.support.PluginFailure;

/**
 * A jar and its libraries: in a module layer of their own if it is modular, else in a class loader.
 */
final class JarPlugin implements Plugin {
  private final JarContents jar;
  private final List<Path> files;

  JarPlugin(JarContents jar, List<Path> libraries) {
    this.jar = jar;
    this.files =
        Stream.of(List.of(jar.path()), jar.classPath(), libraries)
            .flatMap(List::stream)
            .map(Path::normalize)
            .distinct()
            .toList();
  }

  static BadInputException noProvider(Path jar) {
    return new BadInputException(
        jar
            + ": the jar provides no policy, prefetcher or trace format; name the class in META-INF/services/"
            + PolicyFactory.class.getName()
            + " (or its like), or in a 'provides' of module-info.java");
  }

  @Override
  public Provenance provenance() {
    return new Provenance(jar.path().toString(), Checksums.ofFiles(files));
  }

  @Override
  public List<Provider> load() {
    ApiCheck.check(jar);
    // A copy of sim-api among the libraries would give the plugin other interfaces than ours.
    List<Path> code =
        Stream.concat(Stream.of(jar), files.stream().skip(1).map(JarContents::read))
            .filter(contents -> !contents.isApi())
            .map(JarContents::path)
            .toList();
    Map<Class<?>, Provider> providers = new LinkedHashMap<>();
    try {
      Function<Class<? extends Provider>, ServiceLoader<? extends Provider>> services =
          jar.providesAsModule() ? inLayer(code) : inClassLoader(code);
      for (Kind<?> kind : Kind.ALL) {
        // A layer's service loader also finds the built-in providers, in its parent.
        services.apply(kind.service()).stream()
            .filter(found -> !ModuleLayer.boot().equals(found.type().getModule().getLayer()))
            .map(ServiceLoader.Provider::get)
            .forEach(provider -> providers.putIfAbsent(provider.getClass(), provider));
      }
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      String cause = e.getCause() == null ? "" : ": " + PluginFailure.describe(e.getCause());
      throw new BadInputException(
          jar.path()
              + ": cannot load the plugin: "
              + Objects.requireNonNullElse(e.getMessage(), e.toString())
              + cause,
          e);
    }
    if (providers.isEmpty()) {
      throw noProvider(jar.path());
    }
    return List.copyOf(providers.values());
  }

  private Function<Class<? extends Provider>, ServiceLoader<? extends Provider>> inClassLoader(
      List<Path> code) {
    ClassLoader loader = new URLClassLoader(ApiOnlyLoader.urlsOf(code), ApiOnlyLoader.INSTANCE);
    return service -> ServiceLoader.load(service, loader);
  }

  private Function<Class<? extends Provider>, ServiceLoader<? extends Provider>> inLayer(
      List<Path> code) {
    Path[] modules = code.toArray(Path[]::new);
    Configuration configuration =
        ModuleLayer.boot()
            .configuration()
            .resolve(
                ModuleFinder.of(modules),
                ModuleFinder.of(),
                Set.of(jar.module().orElseThrow().name()));
    ModuleLayer layer =
        ModuleLayer.boot().defineModulesWithOneLoader(configuration, ApiOnlyLoader.INSTANCE);
    return service -> ServiceLoader.load(layer, service);
  }
}
