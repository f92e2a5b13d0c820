package llcsim.api.prefetch;

import llcsim.api.Provider;

/** Describes a prefetcher and makes one instance of it for each cache that uses it. */
public interface PrefetcherFactory extends Provider {
  /**
   * Makes the prefetcher. Allocate all its state here.
   *
   * @throws llcsim.api.UnsupportedConfigurationException if it cannot serve this cache
   */
  Prefetcher create(PrefetcherContext context);
}
