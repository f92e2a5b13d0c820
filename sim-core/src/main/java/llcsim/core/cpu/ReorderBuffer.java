package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.core.machine.CoreSpec;
import llcsim.core.support.Cycles;

/** When each recent instruction is done, and when its entry is free again. Numbers count from 0. */
final class ReorderBuffer {
  private final Moment[] done;
  private final long[] free;
  private final int retireWidth;
  private final LlcPort port;
  private final Moment retired = new Moment();
  private long size;
  private long lastFree;

  /** The front end has already waited for all instructions before this one. */
  private long awaited;

  @Inject
  ReorderBuffer(CoreSpec spec, LlcPort port) {
    this.port = port;
    retireWidth = spec.pipeline().retireWidth();
    int length = Integer.highestOneBit(Math.max(spec.pipeline().robEntries(), retireWidth)) * 2;
    done = Moment.array(length);
    free = new long[length];
  }

  /** The number of the instruction that comes next. */
  long next() {
    return size;
  }

  /** The cycle after an instruction retires: 0 for one before the first. */
  long freeAt(long instruction) {
    return free[(int) instruction & (free.length - 1)];
  }

  Moment doneAt(long instruction) {
    return done[(int) instruction & (done.length - 1)];
  }

  /** When all instructions so far have retired. */
  Moment allRetired() {
    retired.set(freeAt(size - 1));
    for (long instruction = Math.max(0, awaited - 1); instruction < size; instruction++) {
      retired.waitFor(doneAt(instruction));
    }
    return retired;
  }

  /** Retires the next instruction, in order, once it is done. */
  void add(Moment finished) {
    doneAt(size).set(finished);
    lastFree =
        Cycles.later(Cycles.later(lastFree, freeAt(size - retireWidth) + 1), finished.cycle());
    free[(int) size & (free.length - 1)] = lastFree;
    size++;
  }

  /** Reports that the front end, going on at {@code cycle}, needed these instructions retired. */
  void awaitThrough(long instruction, long cycle) {
    if (awaited < instruction) {
      awaitBefore(instruction, cycle);
    }
    if (awaited == instruction) {
      port.stall(doneAt(awaited++), cycle);
    }
  }

  private void awaitBefore(long instruction, long cycle) {
    for (; awaited < instruction; awaited++) {
      // Those between it and the last must still retire after it, so many a cycle.
      port.stall(doneAt(awaited), cycle - (int) (instruction - awaited) / retireWidth);
    }
  }
}
