package llcsim.core.uncore;

import llcsim.core.support.Cycles;

/**
 * The latest busy intervals of a bank or bus, in time order. Requests come in program order, so a
 * later one may fit into a gap before an earlier one. A search leaves a cursor in the gap it found.
 */
final class Bookings {
  private static final int START = 0;
  private static final int END = 1;
  private static final int LABEL = 2;
  private static final int FIELDS = 3;

  /** The intervals, between one that ended before time began and one that never starts. */
  private final long[] slots;

  private final int remembered;

  /** The slot of the interval that never starts. */
  private int last = FIELDS;

  /** The slot of the interval after the gap. */
  private int cursor;

  /** Keeps at least so many intervals. */
  Bookings(int remembered) {
    this.remembered = remembered;
    slots = new long[(2 * remembered + 2) * FIELDS];
    slots[END] = Long.MIN_VALUE;
    slots[LABEL] = -1;
    slots[last + START] = Long.MAX_VALUE;
  }

  /** The first time from {@code time} on at which it is free for so long. */
  long firstGap(long time, int length) {
    return firstGap(time, -1, length, length);
  }

  /** The same, for work whose length depends on whether it follows an interval with its label. */
  long firstGap(long time, long label, int afterSame, int afterOther) {
    int next = last;
    while (slots[next - FIELDS + END] > time) {
      next -= FIELDS;
    }
    long free = time;
    while (free + (slots[next - FIELDS + LABEL] == label ? afterSame : afterOther)
        > slots[next + START]) {
      free = slots[next + END];
      next += FIELDS;
    }
    cursor = next;
    return free;
  }

  /** The label of the interval before the gap, or -1. */
  long labelBefore() {
    return slots[cursor - FIELDS + LABEL];
  }

  /** Books in the gap, up to {@code end} or the next booking. */
  void book(long start, long end, long label) {
    if (last + FIELDS == slots.length) {
      forgetOldest();
    }
    long clipped = Cycles.earlier(end, slots[cursor + START]);
    if (cursor < last) {
      System.arraycopy(slots, cursor, slots, cursor + FIELDS, last - cursor);
    }
    last += FIELDS;
    slots[last + START] = Long.MAX_VALUE;
    slots[cursor + START] = start;
    slots[cursor + END] = clipped;
    slots[cursor + LABEL] = label;
  }

  private void forgetOldest() {
    int dropped = remembered * FIELDS;
    System.arraycopy(slots, FIELDS + dropped, slots, FIELDS, last - dropped);
    last -= dropped;
    cursor = Math.max(FIELDS, cursor - dropped);
  }
}
