package llcsim.core.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import llcsim.core.config.Quantities;
import llcsim.core.llc.LlcCounts;
import llcsim.core.llc.Phase;
import llcsim.core.support.BadInputException;

/** Cuts the measured window into intervals. Each ends at the first mark that completes it. */
public final class Intervals implements RunWatcher {
  /** The most that one core of one run may have. */
  public static final int MAX = 100_000;

  private final long length;
  private final long untimedWarmup;
  private final List<List<Interval>> rows;
  private final Interval[] totals;

  Intervals(long length, int cores, long untimedWarmup) {
    this.length = length;
    this.untimedWarmup = untimedWarmup;
    rows = Stream.<List<Interval>>generate(ArrayList::new).limit(cores).toList();
    totals = Collections.nCopies(cores, Interval.START).toArray(Interval[]::new);
  }

  @Override
  public void onMark(RunState state, int core) {
    if (length > 0 && measured(state, core) / length > totals[core].end() / length) {
      cut(state, core);
    }
  }

  @Override
  public void onEnd(RunState state) {
    for (int core = 0; length > 0 && core < totals.length; core++) {
      if (measured(state, core) > totals[core].end()) {
        cut(state, core);
      }
    }
  }

  List<Interval> of(int core) {
    return List.copyOf(rows.get(core));
  }

  private long measured(RunState state, int core) {
    return state.isTimed()
        ? state.instructions(core, Phase.MEASURE)
        : state.position() - untimedWarmup;
  }

  private void cut(RunState state, int core) {
    if (rows.get(core).size() == MAX) {
      throw new BadInputException(
          "interval = "
              + Quantities.format(length)
              + " cuts a run into more than "
              + Quantities.format(MAX)
              + " intervals; make it longer");
    }
    LlcCounts llc = state.counts(core, Phase.MEASURE);
    Interval total =
        new Interval(
            measured(state, core),
            state.instructions(core, Phase.MEASURE),
            state.cycles(core, Phase.MEASURE),
            llc.accesses(),
            llc.misses(),
            llc.demandMisses(),
            llc.bypasses());
    rows.get(core).add(total.since(totals[core]));
    totals[core] = total;
  }
}
