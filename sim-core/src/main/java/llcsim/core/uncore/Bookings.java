package llcsim.core.uncore;

/**
 * The latest busy intervals of a bank or bus, in time order. Requests come in program order, so a
 * later one may fit into a gap before an earlier one.
 */
final class Bookings {
  private final long[] starts;
  private final long[] ends;
  private final long[] labels;
  private final int remembered;
  private int size;

  /** Keeps at least so many intervals. */
  Bookings(int remembered) {
    this.remembered = remembered;
    starts = new long[2 * remembered];
    ends = new long[2 * remembered];
    labels = new long[2 * remembered];
  }

  /** The index of the first interval that ends after this time. It may be one past the last. */
  int firstAfter(long time) {
    int index = size;
    while (index > 0 && ends[index - 1] > time) {
      index--;
    }
    return index;
  }

  /** When an interval starts; the one past the last never does. */
  long start(int index) {
    return index < size ? starts[index] : Long.MAX_VALUE;
  }

  long end(int index) {
    return ends[index];
  }

  /** The label of the interval before this one, or -1. */
  long labelBefore(int index) {
    return index > 0 ? labels[index - 1] : -1;
  }

  /** The first time from {@code time} on at which it is free for so long. */
  long firstGap(long time, long length) {
    long free = time;
    for (int index = firstAfter(time); free + length > start(index); index++) {
      free = ends[index];
    }
    return free;
  }

  /** Books from a free time, up to {@code end} or the next booking. */
  void book(long start, long end, long label) {
    if (size == starts.length) {
      move(remembered, 0);
    }
    int index = firstAfter(start);
    long clipped = Math.min(end, start(index));
    move(index, index + 1);
    starts[index] = start;
    ends[index] = clipped;
    labels[index] = label;
  }

  private void move(int from, int to) {
    int count = size - from;
    if (count > 0) {
      System.arraycopy(starts, from, starts, to, count);
      System.arraycopy(ends, from, ends, to, count);
      System.arraycopy(labels, from, labels, to, count);
    }
    size = to + count;
  }
}
