package llcsim.core.replay;

import llcsim.core.machine.Machine;
import llcsim.core.stream.Event;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamFormat;
import llcsim.core.stream.StreamReader;
import llcsim.core.support.Cycles;
import llcsim.core.uncore.Uncore;

/** A core at replay: its request stream, and how far behind its base times it has fallen. */
final class ReplayedCore {
  private static final int MASK = StreamFormat.REACH - 1;

  private final int number;
  private final RequestStream stream;
  private final StreamReader events;
  private final Uncore uncore;
  private final AddressSpace space;
  private final int hitLatency;

  /** How much later than its base finish each recent request finished. */
  private final long[] delays = new long[StreamFormat.REACH];

  /** The lag at each recent request, since instruction fetch runs ahead of the latest stalls. */
  private final long[] lags = new long[StreamFormat.REACH];

  /** The front end's delay against base time. */
  private long lag;

  /** The machine's time at base time 0. It moves at the barrier and at each restart. */
  private long epoch;

  private int requests;
  private boolean atMark = true;
  private long pendingTime;
  private long instructions;
  private long now;
  private long restarts;

  ReplayedCore(int number, RequestStream stream, Machine machine, Uncore uncore) {
    this.number = number;
    this.stream = stream;
    events = stream.open();
    this.uncore = uncore;
    space = new AddressSpace(number, machine.core().pages());
    hitLatency = machine.llc().latency();
  }

  /** When its next request or mark comes. */
  long nextTime() {
    return epoch + pendingTime;
  }

  /** The instructions retired at its last mark. */
  long instructions() {
    return instructions;
  }

  /** The time of its last mark. */
  long now() {
    return now;
  }

  long restarts() {
    return restarts;
  }

  RequestStream stream() {
    return stream;
  }

  /** Stands still at its last mark until this time. */
  void waitUntil(long time) {
    epoch += time - now;
    now = time;
  }

  /** Serves the next request or mark, and returns whether it was a mark. */
  boolean step() {
    boolean mark = atMark;
    if (mark) {
      instructions = events.instructions();
      now = nextTime();
    } else {
      long answered =
          uncore.serve(
              number,
              events.type(),
              events.origin(),
              events.pc(),
              space.map(events.address()),
              nextTime());
      delays[requests++ & MASK] = answered - epoch - (events.time() + hitLatency);
    }
    readAhead();
    return mark;
  }

  private void readAhead() {
    Event next;
    do {
      next = events.next();
      lag = after(lag, events.stallDependsOn(), events.stallSlack());
      if (next == Event.END) {
        events.rewind();
        epoch = now;
        lag = 0;
        restarts++;
      }
    } while (next == Event.STALL || next == Event.END);
    atMark = next == Event.MARK;
    lags[requests & MASK] = lag;
    long start = events.lagAge() == 0 ? lag : lags[(requests - events.lagAge()) & MASK];
    pendingTime = events.time() + after(start, events.dependsOn(), events.slack());
  }

  /** A lag, or the delay of an earlier request less the slack if that is more. */
  private long after(long start, int dependsOn, long slack) {
    // With no dependency the mask is 0, and no lag is below 0.
    return Cycles.later(
        start, (delays[(requests - dependsOn) & MASK] - slack) & (-dependsOn >> 31));
  }
}
