package llcsim.core.prefetch;

import java.util.List;
import llcsim.api.AccessType;
import llcsim.api.Parameter;
import llcsim.api.prefetch.Prefetcher;
import llcsim.api.prefetch.PrefetcherContext;
import llcsim.api.prefetch.PrefetcherFactory;
import llcsim.api.prefetch.Trigger;

/** Prefetches the blocks after each load's, whether it hits or misses. */
public final class NextLine implements PrefetcherFactory {
  private static final Parameter<Integer> DEGREE =
      Parameter.ofInt("degree", 1, 1, Trigger.MAX_PREFETCHES, "blocks to prefetch");

  @Override
  public String name() {
    return "next-line";
  }

  @Override
  public String description() {
    return "Prefetches the next block on every load";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DEGREE);
  }

  @Override
  public Prefetcher create(PrefetcherContext context) {
    int degree = context.get(DEGREE);
    return access -> {
      if (access.type() == AccessType.LOAD) {
        for (int ahead = 1; ahead <= degree; ahead++) {
          access.prefetch(access.block() + ahead);
        }
      }
    };
  }
}
