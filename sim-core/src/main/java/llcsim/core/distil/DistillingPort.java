package llcsim.core.distil;

import llcsim.api.AccessType;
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

  // For each recent request: its base finish, and the least slack of its stalls so far.
  private final long[] finishes = new long[StreamFormat.REACH];
  private final long[] tightestStalls = new long[StreamFormat.REACH];

  private long requests;
  private long frozen;

  DistillingPort(StreamWriter out, int hitLatency) {
    this.out = out;
    this.hitLatency = hitLatency;
  }

  @Override
  public void request(AccessType type, Origin origin, long pc, long address, Moment time) {
    long slack = isInReach(time) ? slack(time, time.cycle()) : Long.MAX_VALUE;
    // The core's lag already covers a wait that is no tighter than a stall.
    int dependsOn = slack < tightestStalls[indexOf(time)] ? distanceTo(time) : 0;
    out.request(type, origin, pc, address, time.cycle() + frozen, dependsOn, slack);
    time.setFinish(time.cycle() + hitLatency, ++requests);
    finishes[indexOf(time)] = time.cycle();
    tightestStalls[indexOf(time)] = Long.MAX_VALUE;
  }

  @Override
  public void stall(Moment awaited, long cycle) {
    if (isInReach(awaited)) {
      long slack = slack(awaited, cycle);
      if (slack < tightestStalls[indexOf(awaited)]) {
        tightestStalls[indexOf(awaited)] = slack;
        out.stall(distanceTo(awaited), slack);
      }
    }
  }

  @Override
  public void freeze(int cycles) {
    frozen += cycles;
  }

  @Override
  public void mark(long instructions, long cycle) {
    out.mark(instructions, cycle + frozen);
  }

  private boolean isInReach(Moment moment) {
    return moment.request() > Math.max(0, requests + 1 - StreamFormat.REACH);
  }

  private int distanceTo(Moment moment) {
    return (int) (requests + 1 - moment.request());
  }

  private long slack(Moment moment, long neededAt) {
    return Math.max(0, neededAt - finishes[indexOf(moment)] - moment.path());
  }

  private static int indexOf(Moment moment) {
    return (int) moment.request() & MASK;
  }
}
