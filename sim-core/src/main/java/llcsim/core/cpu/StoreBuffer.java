package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.api.AccessType;
import llcsim.core.machine.CoreSpec;
import llcsim.core.stream.Origin;

/** Retired stores wait here, in order, for the L1-D. When it is full, retirement waits. */
final class StoreBuffer {
  private final PrivateCache l1d;

  /** When each of the latest stores leaves the buffer. */
  private final Moment[] leaves;

  /** When each of the latest misses, one for each MSHR, is filled. */
  private final Moment[] fills;

  private final Moment head = new Moment();
  private final Moment write = new Moment();
  private int oldestStore;
  private int oldestMiss;

  @Inject
  StoreBuffer(CoreSpec spec, PrivateCaches caches) {
    l1d = caches.l1d();
    leaves = Moment.array(spec.pipeline().storeBufferEntries());
    fills = Moment.array(spec.l1d().mshrs());
  }

  /**
   * Writes a store that is next to retire at {@code cycle}, moving {@code done} if it must wait.
   */
  void commit(long pc, long address, long cycle, Moment done) {
    done.waitFor(leaves[oldestStore]);
    write.set(done);
    write.waitUntil(cycle);
    if (!l1d.access(AccessType.RFO, Origin.L1D, pc, address, write)) {
      head.waitFor(fills[oldestMiss]);
      fills[oldestMiss].set(write);
      oldestMiss = oldestMiss + 1 == fills.length ? 0 : oldestMiss + 1;
    }
    leaves[oldestStore].set(head);
    oldestStore = oldestStore + 1 == leaves.length ? 0 : oldestStore + 1;
  }
}
