package llcsim.core.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import llcsim.core.llc.Llc;
import llcsim.core.machine.Machine;
import llcsim.core.stream.RequestStream;
import llcsim.core.support.Cycles;
import llcsim.core.uncore.Uncore;

/** Replays one request stream on each core. The core whose next request is earliest goes next. */
final class TimedReplay {
  private static final long WAITING = Long.MAX_VALUE / 2;

  private final Llc llc;
  private final RunState state;
  private final ReplayedCore[] cores;

  /** Each core's next time above its number, so that the least says whose turn it is. */
  private final long[] turns;

  TimedReplay(List<RequestStream> streams, Machine machine, Llc llc, RunState state) {
    this.llc = llc;
    this.state = state;
    Uncore uncore = Uncore.create(machine, llc);
    cores =
        IntStream.range(0, streams.size())
            .mapToObj(i -> new ReplayedCore(i, streams.get(i), machine, uncore))
            .toArray(ReplayedCore[]::new);
    turns = new long[cores.length];
  }

  /** Returns how often each core started its stream again. */
  long[] run() {
    warmUp();
    long start = Arrays.stream(cores).mapToLong(ReplayedCore::now).max().orElseThrow();
    Arrays.stream(cores).forEach(core -> core.waitUntil(start));
    llc.startCounting();
    measure(start);
    // The last to finish has only just been rewound.
    return Arrays.stream(cores)
        .mapToLong(
            core -> core.restarts() - (core.instructions() == core.stream().length() ? 1 : 0))
        .toArray();
  }

  /** Runs each core to the end of its warm-up, where it waits. */
  private void warmUp() {
    IntStream.range(0, cores.length).forEach(this::queue);
    for (int running = cores.length; running > 0; ) {
      int next = toNextMark();
      ReplayedCore core = cores[next];
      if (core.instructions() == core.stream().warmup()) {
        turns[next] = WAITING;
        running--;
      }
      state.mark(next, core.instructions(), core.now());
    }
  }

  /** Runs each core to the end of its window, and on from there, uncounted, until all are there. */
  private void measure(long start) {
    IntStream.range(0, cores.length).forEach(this::queue);
    boolean[] done = new boolean[cores.length];
    for (int running = cores.length; running > 0; ) {
      int next = toNextMark();
      ReplayedCore core = cores[next];
      if (!done[next]) {
        if (core.instructions() == core.stream().length()) {
          done[next] = true;
          running--;
          llc.stopCounting(next);
        }
        state.mark(
            next, core.instructions() - core.stream().warmup(), Math.max(1, core.now() - start));
      }
    }
  }

  /** Serves requests until a core reaches a mark, and returns that core. */
  private int toNextMark() {
    while (true) {
      long earliest = turns[0];
      for (int i = 1; i != turns.length; i++) {
        earliest = Cycles.earlier(earliest, turns[i]);
      }
      int next = (int) earliest & (Machine.MAX_CORES - 1);
      boolean mark = cores[next].step();
      queue(next);
      if (mark) {
        return next;
      }
    }
  }

  private void queue(int core) {
    turns[core] = cores[core].nextTime() * Machine.MAX_CORES + core;
  }
}
