package llcsim.api.prefetch;

/** Watches one cache's accesses and asks for blocks ahead of them. */
public interface Prefetcher {
  /**
   * Hears each load, RFO and prefetch that comes from above, after the cache has served it. It does
   * not hear writebacks or its own prefetches.
   */
  void onAccess(Trigger access);
}
