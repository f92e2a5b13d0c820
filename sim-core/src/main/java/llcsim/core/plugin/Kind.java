package llcsim.core.plugin;

import java.util.List;
import llcsim.api.Provider;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.prefetch.PrefetcherFactory;
import llcsim.api.trace.TraceFormat;

/**
 * One of the three things that a plugin can provide.
 *
 * @param noun what messages call it
 * @param section the configuration section of its parameters
 */
public record Kind<P extends Provider>(Class<P> service, String noun, String section) {
  public static final Kind<PolicyFactory> POLICY =
      new Kind<>(PolicyFactory.class, "policy", "policies");
  public static final Kind<PrefetcherFactory> PREFETCHER =
      new Kind<>(PrefetcherFactory.class, "prefetcher", "prefetchers");
  public static final Kind<TraceFormat> FORMAT =
      new Kind<>(TraceFormat.class, "trace format", "formats");
  public static final List<Kind<?>> ALL = List.of(POLICY, PREFETCHER, FORMAT);
}
