package llcsim.runner.convert;

import java.io.IOException;
import java.nio.file.Path;
import llcsim.core.distil.Distiller;
import llcsim.core.machine.Machine;
import llcsim.core.machine.Window;
import llcsim.core.stream.Event;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamReader;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Progress;
import llcsim.core.support.ScratchFile;
import llcsim.core.trace.TraceFile;

/**
 * What an instruction trace asked of the LLC, once it has been written as an LLC access stream.
 *
 * @param warmup how many of the accesses belong to the window's warm-up
 */
public record LlcExport(long accesses, long warmup) {
  /**
   * Simulates the core and its private caches over a window.
   *
   * @param keepWarmup whether the accesses of the warm-up are written too
   */
  public static LlcExport write(
      TraceFile trace,
      Machine machine,
      Window window,
      boolean keepWarmup,
      Path scratchFolder,
      Destination destination) {
    try (ScratchFile scratch = ScratchFile.in(scratchFolder);
        RequestStream stream =
            Distiller.distil(trace, machine, window, scratch.path(), new Progress())) {
      return destination.write(out -> write(stream, keepWarmup, new LlcStreamWriter(out)));
    } catch (IOException e) {
      throw BadInputException.of(scratchFolder, e);
    }
  }

  private static LlcExport write(RequestStream stream, boolean keepWarmup, LlcStreamWriter out) {
    long accesses = 0;
    long warmup = 0;
    boolean warm = stream.warmup() == 0;
    StreamReader events = stream.open();
    for (Event event = events.next(); event != Event.END; event = events.next()) {
      if (event == Event.MARK && !warm) {
        warm = events.instructions() == stream.warmup();
        warmup = accesses;
      } else if (event == Event.REQUEST && (warm || keepWarmup)) {
        out.write(0, events.type(), events.pc(), events.address());
        accesses++;
      }
    }
    return new LlcExport(accesses, warmup);
  }
}
