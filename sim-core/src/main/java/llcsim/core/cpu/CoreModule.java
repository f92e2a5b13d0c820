package llcsim.core.cpu;

import com.google.inject.AbstractModule;
import jakarta.inject.Singleton;
import java.util.List;
import llcsim.core.machine.CoreSpec;

/** The parts of one core. */
final class CoreModule extends AbstractModule {
  private final CoreSpec spec;
  private final LlcPort port;
  private final PrivateCaches caches;

  CoreModule(CoreSpec spec, LlcPort port) {
    this.spec = spec;
    this.port = port;
    // Made here because Guice would wrap what a prefetcher plugin throws.
    this.caches = PrivateCaches.of(spec, port);
  }

  @Override
  protected void configure() {
    binder().requireExplicitBindings();
    bind(CoreSpec.class).toInstance(spec);
    bind(LlcPort.class).toInstance(port);
    bind(PrivateCaches.class).toInstance(caches);
    List.of(
            Core.class,
            FrontEnd.class,
            Gshare.class,
            ReorderBuffer.class,
            LoadStoreUnit.class,
            MemoryPorts.class,
            StoreBuffer.class,
            Mmu.class,
            PageTable.class)
        .forEach(part -> bind(part).in(Singleton.class));
  }
}
