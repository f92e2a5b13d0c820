package llcsim.core.prefetch;

import llcsim.api.AccessType;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.Settings;
import llcsim.api.prefetch.Prefetcher;
import llcsim.api.prefetch.PrefetcherContext;
import llcsim.api.prefetch.Trigger;
import llcsim.core.machine.CacheSpec;
import llcsim.core.machine.CoreSpec;
import llcsim.core.plugin.Configured;
import llcsim.core.support.PluginFailure;
import org.jspecify.annotations.Nullable;

/** Hosts a cache's prefetcher, if it has one: tells it of accesses and collects its requests. */
public final class PrefetchUnit implements Trigger {
  private final @Nullable Prefetcher prefetcher;
  private final String title;
  private final int blockBits;
  private final int pageBits;
  private final long[] requests = new long[MAX_PREFETCHES];
  private int requestCount;
  private int core;
  private AccessType type = AccessType.LOAD;
  private long pc;
  private long address;
  private boolean hit;

  /** Creates the prefetcher of a cache that this many cores share. */
  public PrefetchUnit(CacheSpec cache, int cores, CoreSpec spec) {
    blockBits = Integer.numberOfTrailingZeros(cache.geometry().blockSize());
    pageBits = spec.pages().offsetBits();
    title = cache.prefetcher().map(Configured::title).orElse("");
    prefetcher =
        cache
            .prefetcher()
            .map(
                configured -> {
                  Context context =
                      new Context(
                          configured, cache.geometry(), cores, spec.seed(), spec.pages().size());
                  return configured.make(
                      cache.geometry(), cores, factory -> factory.create(context));
                })
            .orElse(null);
  }

  /**
   * Tells the prefetcher of an access, unless it is a writeback, and returns how many prefetches it
   * asks for.
   */
  public int observe(int core, AccessType type, long pc, long address, boolean hit) {
    if (prefetcher == null || type == AccessType.WRITEBACK) {
      return 0;
    }
    this.core = core;
    this.type = type;
    this.pc = pc;
    this.address = address;
    this.hit = hit;
    requestCount = 0;
    try {
      prefetcher.onAccess(this);
    } catch (Throwable thrown) {
      throw new PluginFailure(
          title, String.format("on %s pc=0x%x address=0x%x", type, pc, address), thrown);
    }
    return requestCount;
  }

  /** The byte address of a prefetch that the last access triggered. */
  public long requested(int index) {
    return requests[index] << blockBits;
  }

  @Override
  public boolean prefetch(long block) {
    if (requestCount == MAX_PREFETCHES
        || block >>> (pageBits - blockBits) != address >>> pageBits) {
      return false;
    }
    requests[requestCount++] = block;
    return true;
  }

  @Override
  public AccessType type() {
    return type;
  }

  @Override
  public int core() {
    return core;
  }

  @Override
  public long pc() {
    return pc;
  }

  @Override
  public long address() {
    return address;
  }

  @Override
  public long block() {
    return address >>> blockBits;
  }

  @Override
  public boolean hit() {
    return hit;
  }

  private record Context(Settings settings, Geometry geometry, int cores, long seed, int pageSize)
      implements PrefetcherContext {
    @Override
    public <T> T get(Parameter<T> parameter) {
      return settings.get(parameter);
    }
  }
}
