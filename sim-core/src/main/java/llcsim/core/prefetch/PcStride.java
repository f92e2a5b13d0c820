package llcsim.core.prefetch;

import java.util.List;
import llcsim.api.AccessType;
import llcsim.api.Parameter;
import llcsim.api.parts.LruOrder;
import llcsim.api.prefetch.Prefetcher;
import llcsim.api.prefetch.PrefetcherContext;
import llcsim.api.prefetch.PrefetcherFactory;
import llcsim.api.prefetch.Trigger;

/** Tracks the stride between each load instruction's blocks, and prefetches once it repeats. */
public final class PcStride implements PrefetcherFactory {
  private static final Parameter<Integer> TRACKERS =
      Parameter.ofInt("trackers", 1024, 1, 1 << 20, "load instructions tracked, replaced by LRU");
  private static final Parameter<Integer> DEGREE =
      Parameter.ofInt("degree", 3, 1, Trigger.MAX_PREFETCHES, "strides to prefetch ahead");

  @Override
  public String name() {
    return "pc-stride";
  }

  @Override
  public String description() {
    return "Prefetches along a load instruction's stride once it repeats";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TRACKERS, DEGREE);
  }

  @Override
  public Prefetcher create(PrefetcherContext context) {
    return new Trackers(context.get(TRACKERS), context.get(DEGREE));
  }

  private static final class Trackers implements Prefetcher {
    private static final int HINT_BITS = 14;

    private final int degree;
    private final long[] pcs;
    private final long[] blocks;
    private final long[] strides;
    private final LruOrder order;

    /** Where a PC of this hash was last found; it saves most searches of the table. */
    private final int[] hints = new int[1 << HINT_BITS];

    Trackers(int count, int degree) {
      this.degree = degree;
      pcs = new long[count];
      blocks = new long[count];
      strides = new long[count];
      order = new LruOrder(1, count);
    }

    @Override
    public void onAccess(Trigger access) {
      if (access.type() != AccessType.LOAD) {
        return;
      }
      int tracker = find(access.pc());
      long stride = 0;
      if (tracker < 0) {
        tracker = order.leastRecent(0);
        pcs[tracker] = access.pc();
      } else {
        stride = access.block() - blocks[tracker];
        if (stride == 0) {
          return;
        }
        for (int ahead = 1; stride == strides[tracker] && ahead <= degree; ahead++) {
          access.prefetch(access.block() + ahead * stride);
        }
      }
      blocks[tracker] = access.block();
      strides[tracker] = stride;
      order.touch(0, tracker);
    }

    private int find(long pc) {
      int hash = (int) ((pc * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HINT_BITS));
      if (tracks(hints[hash], pc)) {
        return hints[hash];
      }
      for (int tracker = 0; tracker < pcs.length; tracker++) {
        if (tracks(tracker, pc)) {
          hints[hash] = tracker;
          return tracker;
        }
      }
      return -1;
    }

    private boolean tracks(int tracker, long pc) {
      return pcs[tracker] == pc && order.isUsed(0, tracker);
    }
  }
}
