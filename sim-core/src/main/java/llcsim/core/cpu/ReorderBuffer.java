package llcsim.core.cpu;

import jakarta.inject.Inject;
import llcsim.core.machine.CoreSpec;
import llcsim.core.support.Cycles;

/** When each recent instruction's entry is free again, and why. Numbers count from 0. */
final class ReorderBuffer {
  /** For each instruction: the cycle after it retires, and the cause of its being done. */
  private final long[] entries;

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
    entries =
        new long[Integer.highestOneBit(Math.max(spec.pipeline().robEntries(), retireWidth)) * 4];
  }

  /** The number of the instruction that comes next. */
  long next() {
    return size;
  }

  /** The cycle after an instruction retires: 0 for one before the first. */
  long freeAt(long instruction) {
    return entries[indexOf(instruction)];
  }

  /** The cycle after the latest instruction retires. */
  long lastFree() {
    return lastFree;
  }

  long causeOf(long instruction) {
    return entries[indexOf(instruction) + 1];
  }

  /** When all instructions so far have retired. */
  Moment allRetired() {
    retired.set(lastFree);
    for (long instruction = Math.max(0, awaited - 1); instruction < size; instruction++) {
      retired.waitFor(lastFree, causeOf(instruction));
    }
    return retired;
  }

  /** Retires the next instruction, in order, once it is done. */
  void add(Moment done) {
    lastFree = Cycles.later(Cycles.later(lastFree, freeAt(size - retireWidth) + 1), done.cycle());
    entries[indexOf(size)] = lastFree;
    entries[indexOf(size) + 1] = done.cause();
    size++;
  }

  /** Reports that the front end, going on at {@code cycle}, needed these instructions retired. */
  void awaitThrough(long instruction, long cycle) {
    if (awaited < instruction) {
      awaitBefore(instruction, cycle);
    }
    if (awaited == instruction) {
      port.stall(causeOf(awaited++), cycle);
    }
  }

  private void awaitBefore(long instruction, long cycle) {
    for (; awaited < instruction; awaited++) {
      // Those between it and the last must still retire after it, so many a cycle.
      port.stall(causeOf(awaited), cycle - (int) (instruction - awaited) / retireWidth);
    }
  }

  private int indexOf(long instruction) {
    return (int) instruction * 2 & (entries.length - 1);
  }
}
