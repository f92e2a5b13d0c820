package llcsim.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import llcsim.api.trace.Instruction;
import llcsim.core.replay.Replay;
import llcsim.core.replay.ReplaySpec;
import llcsim.core.replay.RunWatcher;
import llcsim.core.stream.RequestStream;
import llcsim.core.trace.TraceCursor;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The three steps from a trace to a result. The first two have decompression on a thread beside
 * them.
 */
@State(Scope.Thread)
public class TraceLoop {
  private static final int INSTRUCTIONS = 10_000_000;

  @Param("")
  public String trace = "";

  private @Nullable Workbench workbench;

  /** JMH makes it. */
  public TraceLoop() {}

  @Setup
  public void load() throws IOException {
    workbench = new Workbench(trace, INSTRUCTIONS);
  }

  @TearDown
  public void close() throws IOException {
    requireNonNull(workbench).close();
  }

  @Benchmark
  @OperationsPerInvocation(INSTRUCTIONS)
  public long decodeInstructions() {
    Workbench bench = requireNonNull(workbench);
    Instruction instruction = new Instruction();
    long sum = 0;
    try (TraceCursor cursor = bench.trace.read(bench.window)) {
      for (int i = 0; i < INSTRUCTIONS && cursor.next(instruction); i++) {
        sum += instruction.pc();
      }
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(INSTRUCTIONS)
  public long distilInstructions() throws IOException {
    try (RequestStream stream = requireNonNull(workbench).distil()) {
      return stream.requests();
    }
  }

  @Benchmark
  @OperationsPerInvocation(INSTRUCTIONS)
  public long replayInstructions() {
    Workbench bench = requireNonNull(workbench);
    return Replay.run(
            List.of(bench.stream),
            ReplaySpec.of(bench.machine, bench.policy("lru")),
            Path.of("."),
            RunWatcher.NONE)
        .decisions();
  }
}
