package llcsim.core.machine;

import java.util.Optional;
import llcsim.api.Geometry;
import llcsim.api.prefetch.PrefetcherFactory;
import llcsim.core.plugin.Configured;

/** One cache: its shape, its look-up in cycles, its misses in flight and its prefetcher. */
public record CacheSpec(
    Geometry geometry,
    int latency,
    int mshrs,
    Optional<Configured<PrefetcherFactory>> prefetcher) {}
