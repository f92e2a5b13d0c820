package llcsim.core.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import llcsim.core.llc.Llc;
import llcsim.core.machine.Machine;
import llcsim.core.stream.RequestStream;
import llcsim.core.uncore.Uncore;

/** Replays one request stream on each core. The core whose next request is earliest goes next. */
final class TimedReplay {
  private final Llc llc;
  private final RunState state;
  private final ReplayedCore[] cores;
  private final boolean[] done;

  TimedReplay(List<RequestStream> streams, Machine machine, Llc llc, RunState state) {
    this.llc = llc;
    this.state = state;
    Uncore uncore = Uncore.create(machine, llc);
    cores =
        IntStream.range(0, streams.size())
            .mapToObj(i -> new ReplayedCore(i, streams.get(i), machine, uncore))
            .toArray(ReplayedCore[]::new);
    done = new boolean[cores.length];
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
    for (int running = cores.length; running > 0; ) {
      int next = earliest(true);
      ReplayedCore core = cores[next];
      if (core.step()) {
        if (core.instructions() == core.stream().warmup()) {
          done[next] = true;
          running--;
        }
        state.mark(next, core.instructions(), core.now());
      }
    }
    Arrays.fill(done, false);
  }

  /** Runs each core to the end of its window, and on from there, uncounted, until all are there. */
  private void measure(long start) {
    for (int running = cores.length; running > 0; ) {
      int next = earliest(false);
      ReplayedCore core = cores[next];
      if (core.step() && !done[next]) {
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

  private int earliest(boolean skipDone) {
    int earliest = 0;
    long time = Long.MAX_VALUE;
    for (int i = 0; i < cores.length; i++) {
      if (cores[i].nextTime() < time && !(skipDone && done[i])) {
        earliest = i;
        time = cores[i].nextTime();
      }
    }
    return earliest;
  }
}
