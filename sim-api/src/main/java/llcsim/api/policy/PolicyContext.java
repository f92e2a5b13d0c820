package llcsim.api.policy;

import java.util.function.DoubleSupplier;
import llcsim.api.CacheContext;

/** What a policy is told, and offered, when it is made. Only llcsim implements this. */
public interface PolicyContext extends CacheContext {
  /** Whether the machine has a prefetcher at any level. */
  boolean prefetching();

  /** A live view of what the cache holds. */
  CacheContents contents();

  /** Publishes a count. The results give its growth over the measured window. */
  Counter counter(String name, String help);

  /** Publishes a value. The results give it as it stands at the end of the run. */
  void gauge(String name, String help, DoubleSupplier value);
}
