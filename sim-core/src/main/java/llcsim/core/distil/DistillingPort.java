package llcsim.core.distil;

import llcsim.api.AccessType;
import llcsim.core.cpu.Cause;
import llcsim.core.cpu.LlcPort;
import llcsim.core.cpu.Moment;
import llcsim.core.stream.Origin;
import llcsim.core.stream.StreamFormat;
import llcsim.core.stream.StreamWriter;

/** Answers every request as an LLC hit, and records what a slower answer would delay. */
final class DistillingPort implements LlcPort {
  private static final int MASK = StreamFormat.REACH - 1;

  private final StreamWriter out;
  private final int hitLatency;

  // For each recent request: where fetch was, and its base finish.
  private final long[] fetchPositions = new long[StreamFormat.REACH];
  private final long[] finishes = new long[StreamFormat.REACH];

  /**
   * A request that is needed before this cycle has a new tightest stall. Every instruction asks.
   */
  private final long[] tighterBefore = new long[StreamFormat.REACH];

  // The requests with a new stall. Only the tightest before the next event needs writing.
  private final long[] unwritten = new long[StreamFormat.REACH];
  private final boolean[] isUnwritten = new boolean[StreamFormat.REACH];
  private int unwrittenCount;

  private long requests;
  private long frozen;
  private long fetchPosition;
  private long fetchHeldAt;

  DistillingPort(StreamWriter out, int hitLatency) {
    this.out = out;
    this.hitLatency = hitLatency;
  }

  @Override
  public void request(AccessType type, Origin origin, long pc, long address, Moment time) {
    writeStalls();
    long cause = time.cause();
    // The core's lag covers a wait that is no tighter than a stall, but fetch uses an older lag.
    boolean isFetch = origin == Origin.L1I;
    int dependsOn =
        isFetch && isInReach(cause) ? distanceTo(Cause.request(cause)) : dependency(time);
    int lagAge = isFetch ? requestsSinceFetchWasHeld() : 0;
    out.request(
        type,
        origin,
        pc,
        address,
        time.cycle() + frozen,
        dependsOn,
        slack(cause, time.cycle()),
        lagAge);
    time.setFinish(time.cycle() + hitLatency, ++requests);
    int index = indexOf(time.cause());
    fetchPositions[index] = fetchPosition;
    finishes[index] = time.cycle();
    tighterBefore[index] = Long.MAX_VALUE;
  }

  @Override
  public void stall(long cause, long cycle) {
    if (isTighter(cause, cycle)) {
      tighten(cause, slack(cause, cycle));
    }
  }

  private boolean isTighter(long cause, long cycle) {
    return cycle - Cause.path(cause) < tighterBefore[indexOf(cause)] && isInReach(cause);
  }

  private void tighten(long cause, long slack) {
    int index = indexOf(cause);
    tighterBefore[index] = slack == 0 ? Long.MIN_VALUE : finishes[index] + slack;
    if (!isUnwritten[index]) {
      isUnwritten[index] = true;
      unwritten[unwrittenCount++] = Cause.request(cause);
    }
  }

  @Override
  public void fetch(long instruction, long since) {
    fetchPosition = instruction;
    fetchHeldAt = since;
  }

  @Override
  public void freeze(int cycles) {
    frozen += cycles;
  }

  @Override
  public void mark(long instructions, Moment time) {
    writeStalls();
    out.mark(
        instructions, time.cycle() + frozen, dependency(time), slack(time.cause(), time.cycle()));
  }

  private int requestsSinceFetchWasHeld() {
    int count = 0;
    while (count < Math.min(requests, MASK)
        && fetchPositions[(int) (requests - count) & MASK] >= fetchHeldAt) {
      count++;
    }
    return count;
  }

  /** How many requests ago the one that can delay this time was made, unless a stall covers it. */
  private int dependency(Moment time) {
    return isTighter(time.cause(), time.cycle()) ? distanceTo(Cause.request(time.cause())) : 0;
  }

  private boolean isInReach(long cause) {
    return Cause.request(cause) > Math.max(0, requests + 1 - StreamFormat.REACH);
  }

  private void writeStalls() {
    for (int i = 0; i < unwrittenCount; i++) {
      int index = (int) unwritten[i] & MASK;
      isUnwritten[index] = false;
      out.stall(
          distanceTo(unwritten[i]),
          Math.max(tighterBefore[index], finishes[index]) - finishes[index]);
    }
    unwrittenCount = 0;
  }

  private int distanceTo(long request) {
    return (int) (requests + 1 - request);
  }

  private long slack(long cause, long neededAt) {
    return Math.max(0, neededAt - finishes[indexOf(cause)] - Cause.path(cause));
  }

  private static int indexOf(long cause) {
    return (int) Cause.request(cause) & MASK;
  }
}
