package llcsim.api;

/** The cache that a policy or prefetcher is made for. Only llcsim implements this. */
public interface CacheContext extends Settings {
  /** The shape of the cache. */
  Geometry geometry();

  /** How many cores share the cache. They are numbered from 0. */
  int cores();

  /** The experiment's seed, 1 by default. It must be the only source of randomness. */
  long seed();
}
