package llcsim.core.cpu;

import llcsim.api.trace.Instruction;
import llcsim.core.machine.Window;
import llcsim.core.support.Progress;
import llcsim.core.trace.TraceCursor;

/** Runs a trace's window on a core. */
public final class TraceRunner {
  private TraceRunner() {}

  /** Returns how many instructions ran. The port hears a mark at each interval and window end. */
  public static long run(TraceCursor trace, Window window, Core core, Progress progress) {
    Instruction instruction = new Instruction();
    long end = window.end();
    long warmup = window.warmup().orElse(0);
    long executed = 0;
    long nextMark = nextMark(executed, warmup, window);
    while (executed < end && trace.next(instruction)) {
      if (executed == nextMark) {
        core.mark();
        trace.report(progress);
        nextMark = nextMark(executed, warmup, window);
      }
      core.execute(instruction);
      executed++;
    }
    trace.finish();
    core.finish();
    return executed;
  }

  private static long nextMark(long executed, long warmup, Window window) {
    long regular = (executed / window.markInterval() + 1) * window.markInterval();
    return executed < warmup ? Math.min(regular, warmup) : regular;
  }
}
