package llcsim.api.prefetch;

import llcsim.api.CacheContext;

/** What a prefetcher is told when it is made. Only llcsim implements this. */
public interface PrefetcherContext extends CacheContext {
  /** Bytes in a page. A prefetch never leaves the page of its trigger. */
  int pageSize();
}
