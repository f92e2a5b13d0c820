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
import llcsim.core.stream.StreamFile;
import llcsim.core.stream.StreamWriter;
import llcsim.core.support.Progress;
import llcsim.core.trace.TraceCursor;
import llcsim.core.trace.TraceFile;

/** Turns a trace into its request stream: the costly step, which is the same for every policy. */
public final class Distiller {
  private static final int ACCESSES_PER_REPORT = 1 << 16;

  private Distiller() {}

  /** Writes the stream of a trace's window on a machine. The caller closes it. */
  public static RequestStream distil(
      TraceFile trace, Machine machine, Window window, Path file, Progress progress)
      throws IOException {
    return distil(StreamSpec.of(trace, machine, window), StreamFile.create(file), progress);
  }

  static RequestStream distil(StreamSpec spec, StreamFile file, Progress progress)
      throws IOException {
    TraceFile trace = spec.trace();
    try (TraceCursor cursor = trace.read(spec.window())) {
      StreamWriter out = new StreamWriter(file);
      long length =
          trace.isTimed()
              ? TraceRunner.run(
                  cursor,
                  spec.window(),
                  Core.create(spec.core(), new DistillingPort(out, spec.core().llcLatency())),
                  progress)
              : copyAccesses(cursor, spec.cores(), spec.window().end(), out, progress);
      return out.finish(
          String.valueOf(trace.name().getFileName()),
          trace.isTimed(),
          length,
          spec.warmupOf(length),
          cursor.wraps());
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
