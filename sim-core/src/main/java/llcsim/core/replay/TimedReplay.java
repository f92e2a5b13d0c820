package llcsim.core.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import llcsim.core.llc.Llc;
import llcsim.core.machine.Machine;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamReader;
import llcsim.core.support.Progress;
import llcsim.core.uncore.Uncore;

/** Replays one request stream on each core. The core whose next request is earliest goes next. */
final class TimedReplay {
  private final Llc llc;
  private final Progress progress;
  private final ReplayedCore[] cores;
  private final boolean[] done;
  private final long totalInstructions;

  TimedReplay(
      List<RequestStream> streams,
      List<StreamReader> readers,
      Machine machine,
      Llc llc,
      Progress progress) {
    this.llc = llc;
    this.progress = progress;
    Uncore uncore = Uncore.create(machine, llc);
    cores =
        IntStream.range(0, streams.size())
            .mapToObj(i -> new ReplayedCore(i, streams.get(i), readers.get(i), machine, uncore))
            .toArray(ReplayedCore[]::new);
    done = new boolean[cores.length];
    totalInstructions = streams.stream().mapToLong(RequestStream::length).sum();
  }

  List<CoreResult> run() {
    warmUp();
    long start = Arrays.stream(cores).mapToLong(ReplayedCore::now).max().orElseThrow();
    Arrays.stream(cores).forEach(core -> core.waitUntil(start));
    llc.startCounting();
    long[] ends = measure();
    return IntStream.range(0, cores.length)
        .mapToObj(
            i -> {
              RequestStream stream = cores[i].stream();
              // The last to finish has only just been rewound.
              long restarts =
                  cores[i].restarts() - (cores[i].instructions() == stream.length() ? 1 : 0);
              return new CoreResult(
                  stream.length() - stream.warmup(),
                  Math.max(1, ends[i] - start),
                  llc.counts(i),
                  restarts);
            })
        .toList();
  }

  /** Runs each core to the end of its warm-up, where it waits. */
  private void warmUp() {
    for (int running = cores.length; running > 0; ) {
      int next = earliest(true);
      if (cores[next].step()) {
        if (cores[next].instructions() == cores[next].stream().warmup()) {
          done[next] = true;
          running--;
        }
        report(false);
      }
    }
    Arrays.fill(done, false);
  }

  /** Returns when each core ends its window. One that has runs on, uncounted, until all have. */
  private long[] measure() {
    long[] ends = new long[cores.length];
    for (int running = cores.length; running > 0; ) {
      int next = earliest(false);
      if (cores[next].step() && !done[next]) {
        if (cores[next].instructions() == cores[next].stream().length()) {
          done[next] = true;
          running--;
          ends[next] = cores[next].now();
          llc.stopCounting(next);
        }
        report(true);
      }
    }
    return ends;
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

  private void report(boolean measuring) {
    long instructions = 0;
    for (int i = 0; i < cores.length; i++) {
      instructions += measuring && done[i] ? cores[i].stream().length() : cores[i].instructions();
    }
    progress.set(instructions, totalInstructions);
  }
}
