package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import llcsim.api.trace.Instruction;
import llcsim.api.trace.InstructionReader;

/**
 * Makes instructions of a text with a fetch or a data access on each line. A fetch takes the
 * accesses that follow it. Until there is one, each access is an instruction of its own.
 */
abstract class CpuLineReader extends LineReader implements InstructionReader {
  private final Operands operands = new Operands();
  private final long[] linesOfKind = new long[LineKind.values().length];
  private LineKind kind = LineKind.FLUSH;
  private long address;
  private long pc;
  private boolean hasPcs;
  private boolean lineIsWaiting;

  CpuLineReader(InputStream content) throws IOException {
    super(content);
  }

  /** Describes the current line with {@link #set}, or returns false to pass over it. */
  abstract boolean parse() throws IOException;

  /** Hears that there are no more lines. */
  void atEnd() throws IOException {}

  final void set(LineKind kind, long address) {
    this.kind = kind;
    this.address = address;
  }

  final void setPc(long pc) {
    this.pc = pc;
    hasPcs = true;
  }

  @Override
  public final boolean next(Instruction instruction) throws IOException {
    if (!awaitLine()) {
      return false;
    }
    take();
    while (count(LineKind.FETCH) > 0
        && awaitLine()
        && kind != LineKind.FETCH
        && operands.makeRoom()) {
      take();
    }
    operands.moveTo(instruction.start(pc));
    return true;
  }

  @Override
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    caveats.add(
        count(LineKind.FETCH) > 0 ? Caveats.ONLY_FETCHES_AND_ACCESSES : Caveats.NO_INSTRUCTIONS);
    if (!hasPcs) {
      caveats.add(Caveats.NO_PCS);
    }
    if (count(LineKind.FLUSH) > 0) {
      caveats.add("the trace's copy-backs and invalidations are not simulated");
    }
    return caveats;
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("records", Arrays.stream(linesOfKind).sum());
    counts.put("loads", count(LineKind.LOAD) + count(LineKind.MODIFY));
    counts.put("stores", count(LineKind.STORE) + count(LineKind.MODIFY));
    counts.put("fetches", count(LineKind.FETCH));
    if (count(LineKind.MISCELLANEOUS) + count(LineKind.FLUSH) > 0) {
      counts.put("miscellaneous", count(LineKind.MISCELLANEOUS));
      counts.put("flushes", count(LineKind.FLUSH));
    }
    return counts;
  }

  private long count(LineKind of) {
    return linesOfKind[of.ordinal()];
  }

  private boolean awaitLine() throws IOException {
    while (!lineIsWaiting) {
      if (!lines.next()) {
        atEnd();
        return false;
      }
      lineIsWaiting = parse();
      if (lineIsWaiting && kind == LineKind.FLUSH) {
        take();
      }
    }
    return true;
  }

  private void take() throws IOException {
    lineIsWaiting = false;
    linesOfKind[kind.ordinal()]++;
    useLine();
    switch (kind) {
      case FETCH -> setPc(address);
      case LOAD, MISCELLANEOUS -> operands.addLoad(address);
      case STORE -> operands.addStore(address);
      case MODIFY -> {
        operands.addLoad(address);
        operands.addStore(address);
      }
      case FLUSH -> {}
    }
  }
}
