package llcsim.core.distil;

import java.util.OptionalLong;
import llcsim.core.machine.CoreSpec;
import llcsim.core.machine.Machine;
import llcsim.core.machine.Window;
import llcsim.core.trace.TraceFile;

/**
 * All that decides a request stream.
 *
 * @param cores how many cores an LLC access stream may name; 1 for instructions
 */
public record StreamSpec(TraceFile trace, CoreSpec core, int cores, Window window) {
  public static StreamSpec of(TraceFile trace, Machine machine, Window window) {
    return new StreamSpec(trace, machine.core(), trace.isTimed() ? 1 : machine.cores(), window);
  }

  /** The stream's length, if it is known beforehand and the trace need not start again. */
  OptionalLong plannedLength() {
    long records = trace.records().orElse(window.repeat() ? 0 : Long.MAX_VALUE);
    long length = window.measure().isPresent() ? window.end() : records;
    return length > 0 && length <= records && length != Long.MAX_VALUE
        ? OptionalLong.of(length)
        : OptionalLong.empty();
  }

  long warmupOf(long length) {
    return trace.isTimed() ? window.warmupOf(length) : window.warmup().orElse(0);
  }
}
