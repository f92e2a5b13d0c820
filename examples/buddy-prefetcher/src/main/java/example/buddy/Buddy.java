package example.buddy;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.prefetch.Prefetcher;
import llcsim.api.prefetch.PrefetcherContext;
import llcsim.api.prefetch.PrefetcherFactory;

/** On a demand miss, prefetches the rest of the block's aligned group. */
public final class Buddy implements PrefetcherFactory {
  private static final Parameter<Integer> BLOCKS =
      Parameter.ofInt("blocks", 2, 2, 64, "blocks in a group");

  @Override
  public String name() {
    return "buddy";
  }

  @Override
  public String description() {
    return "Completes an aligned group of blocks on a miss";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BLOCKS);
  }

  @Override
  public Prefetcher create(PrefetcherContext context) {
    int blocks = context.get(BLOCKS);
    return access -> {
      if (access.hit() || !access.type().isDemand()) {
        return;
      }
      long first = access.block() - access.block() % blocks;
      for (long block = first; block < first + blocks; block++) {
        if (block != access.block()) {
          access.prefetch(block);
        }
      }
    };
  }
}
