package llcsim.core.distil;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import llcsim.api.trace.AccessRecord;
import llcsim.core.cpu.Core;
import llcsim.core.cpu.TraceRunner;
import llcsim.core.machine.Machine;
import llcsim.core.machine.Window;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamWriter;
import llcsim.core.support.Progress;
import llcsim.core.trace.TraceCursor;
import llcsim.core.trace.TraceFile;

/** Turns a trace into its request stream: the costly step, which is the same for every policy. */
public final class Distiller {
  private static final int ACCESSES_PER_REPORT = 1 << 16;

  private Distiller() {}

  /** Writes the stream of a trace's window on a machine. */
  public static RequestStream distil(
      TraceFile trace, Machine machine, Window window, Path file, Progress progress)
      throws IOException {
    try (TraceCursor cursor = trace.read(window);
        StreamWriter out = new StreamWriter(file)) {
      if (!trace.isTimed()) {
        long accesses = copyAccesses(cursor, machine.cores(), window.end(), out, progress);
        return out.finish(false, accesses, window.warmup().orElse(0), cursor.wraps());
      }
      Core core = Core.create(machine.core(), new DistillingPort(out, machine.core().llcLatency()));
      long instructions = TraceRunner.run(cursor, window, core, progress);
      return out.finish(true, instructions, window.warmupOf(instructions), cursor.wraps());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static long copyAccesses(
      TraceCursor cursor, int cores, long end, StreamWriter out, Progress progress) {
    AccessRecord access = new AccessRecord();
    long accesses = 0;
    while (accesses < end && cursor.next(access)) {
      if (access.core() < 0 || access.core() >= cores) {
        throw cursor.error(
            "the access is from cpu "
                + access.core()
                + ", but cores = "
                + cores
                + "; give the number of cores with --set cores=N");
      }
      out.access(access.core(), access.type(), access.pc(), access.address());
      if (++accesses % ACCESSES_PER_REPORT == 0) {
        cursor.report(progress);
      }
    }
    cursor.finish();
    return accesses;
  }
}
