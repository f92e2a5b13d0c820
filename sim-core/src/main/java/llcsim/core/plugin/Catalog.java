package llcsim.core.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import llcsim.api.Provider;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.prefetch.PrefetcherFactory;
import llcsim.api.trace.TraceFormat;
import llcsim.core.config.Keys;

/** Every policy, prefetcher and trace format that can be named, with its parameters set. */
public final class Catalog {
  private final Registry<PolicyFactory> policies = new Registry<>(Kind.POLICY);
  private final Registry<PrefetcherFactory> prefetchers = new Registry<>(Kind.PREFETCHER);
  private final Registry<TraceFormat> formats = new Registry<>(Kind.FORMAT);

  private Catalog() {}

  /** The built-in providers and those of the configured plugins. */
  public static Catalog load(Keys keys) {
    Catalog catalog = new Catalog();
    for (Registry<?> registry : catalog.registries()) {
      // Given a class loader instead, it would search every module for META-INF/services.
      for (Provider provider : ServiceLoader.load(ModuleLayer.boot(), registry.kind().service())) {
        registry.offer(provider, Provenance.builtIn(provider.getClass()));
      }
    }
    List<Path> paths =
        keys.items("plugins").stream()
            .map(item -> Keys.inputPath(Keys.scalar("a plugin", item), item))
            .toList();
    for (Plugin plugin : PluginFinder.find(paths)) {
      Provenance provenance = plugin.provenance();
      for (Provider provider : plugin.load()) {
        catalog.registries().forEach(registry -> registry.offer(provider, provenance));
      }
    }
    catalog.registries().forEach(registry -> registry.configure(keys));
    return catalog;
  }

  /** The same providers, with the parameters of another configuration. */
  public Catalog configuredBy(Keys keys) {
    Catalog other = new Catalog();
    for (Registry<?> registry : registries()) {
      for (Configured<?> entry : registry.all()) {
        other.registries().stream()
            .filter(target -> target.kind().equals(registry.kind()))
            .forEach(target -> target.offer(entry.provider(), entry.provenance()));
      }
    }
    other.registries().forEach(registry -> registry.configure(keys));
    return other;
  }

  public Registry<PolicyFactory> policies() {
    return policies;
  }

  public Registry<PrefetcherFactory> prefetchers() {
    return prefetchers;
  }

  public Registry<TraceFormat> formats() {
    return formats;
  }

  public List<Registry<?>> registries() {
    return List.of(policies, prefetchers, formats);
  }
}
