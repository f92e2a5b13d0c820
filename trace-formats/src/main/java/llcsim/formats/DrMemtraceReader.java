package llcsim.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import llcsim.api.trace.Instruction;
import llcsim.api.trace.InstructionReader;
import llcsim.api.trace.MalformedTraceException;

/**
 * Makes instructions of drmemtrace's entries. Each round of a repeated string instruction is one,
 * as in a ChampSim trace. Threads run in the file's order, and each process has its own pages.
 */
final class DrMemtraceReader implements InstructionReader {
  private static final int READ = 0;
  private static final int WRITE = 1;
  private static final int PLAIN = 10;
  private static final int CONDITIONAL = 13;
  private static final int RETURN = 16;
  private static final int BUNDLE = 17;
  private static final int REPEAT = 29;
  private static final int MAYBE_REPEAT = 30;
  private static final int SYSENTER = 31;
  private static final int TAKEN = 48;
  private static final int NOT_TAKEN = 49;
  private static final int SPACE_SHIFT = 48;
  private static final int MAX_THREADS = 1 << 16;

  private final DrEntries entries;
  private final Operands operands = new Operands();
  private final Map<Long, Long> spaceOfProcess = new HashMap<>();
  private final Map<Long, Long> spaceOfThread = new HashMap<>();
  private long thread;
  private long space;
  private boolean entryIsWaiting;
  private long pc;
  private long fallThrough;
  private int bundled;

  /** Whether the last instruction was fetched, and so takes the accesses that follow. */
  private boolean fetched;

  private long fetches;
  private long repeats;
  private long loads;
  private long stores;
  private long prefetches;
  private long unfetched;

  DrMemtraceReader(DrEntries entries) {
    this.entries = entries;
  }

  @Override
  public boolean next(Instruction instruction) throws IOException {
    if (!awaitEntry()) {
      return false;
    }
    int type = entries.type();
    if (type == BUNDLE) {
      takeFromBundle();
    } else if (type <= WRITE) {
      unfetched += fetched ? 0 : 1;
      takeAccess();
    } else {
      takeInstruction();
    }
    instruction.start(pc ^ space);
    while (awaitEntry() && fetched && entries.type() <= WRITE && operands.makeRoom()) {
      takeAccess();
    }
    operands.moveTo(instruction);
    if (type == CONDITIONAL) {
      // Before version 5, only the next instruction shows the direction.
      instruction.branch(
          entryIsWaiting && isFetch(entries.type()) && entries.value() != fallThrough);
    } else if ((type > PLAIN && type <= RETURN) || type >= TAKEN) {
      instruction.branch(type != NOT_TAKEN);
    }
    return true;
  }

  @Override
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>(List.of(Caveats.NO_REGISTERS));
    if (unfetched > 0) {
      caveats.add(
          "the trace is filtered and lacks instructions: MPKI and IPC are not the program's");
    }
    if (spaceOfThread.size() > 1) {
      caveats.add("the trace's threads all run on one core, in the file's order");
    }
    if (prefetches > 0) {
      caveats.add("the trace's software prefetches are not simulated");
    }
    return caveats;
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("records", fetches);
    counts.put("loads", loads);
    counts.put("stores", stores);
    counts.put("string_repeats", repeats);
    counts.put("prefetches", prefetches);
    counts.put("threads", (long) spaceOfThread.size());
    return counts;
  }

  private static boolean isFetch(int type) {
    return (type >= PLAIN && type <= RETURN)
        || (type >= REPEAT && type <= SYSENTER)
        || type >= TAKEN;
  }

  /** Moves to the next instruction, bundle or access, unless one is waiting. */
  private boolean awaitEntry() throws IOException {
    while (!entryIsWaiting && entries.next()) {
      int type = entries.type();
      if (type > NOT_TAKEN) {
        throw entries.error("unknown type " + type + ": the file is corrupt or of a later version");
      }
      entryIsWaiting = type <= WRITE || type == BUNDLE || (isFetch(type) && entries.size() > 0);
      if (!entryIsWaiting) {
        note(type);
      }
    }
    return entryIsWaiting;
  }

  private void note(int type) throws MalformedTraceException {
    if (isFetch(type)) {
      // A filtered trace gives an access's PC as an instruction of no length.
      pc = entries.value();
      fetched = false;
    } else if (type == DrEntries.THREAD) {
      thread = entries.value();
      space = spaceOfThread.getOrDefault(thread, space);
    } else if (type == DrEntries.PROCESS) {
      if (Math.max(spaceOfThread.size(), spaceOfProcess.size()) == MAX_THREADS) {
        throw entries.error("the file has more than 65,535 threads");
      }
      spaceOfProcess.putIfAbsent(entries.value(), (long) spaceOfProcess.size() << SPACE_SHIFT);
      space = spaceOfProcess.getOrDefault(entries.value(), space);
      spaceOfThread.put(thread, space);
    } else if (type < PLAIN || (type > SYSENTER && type < TAKEN - 1)) {
      prefetches++;
    }
  }

  private void takeInstruction() {
    entryIsWaiting = false;
    int type = entries.type();
    if (type == REPEAT || (type == MAYBE_REPEAT && entries.value() == pc)) {
      repeats++;
    } else {
      fetches++;
    }
    fetch(entries.value(), entries.size());
  }

  /** A bundle's size is its number of instructions, and its value holds their lengths. */
  private void takeFromBundle() throws MalformedTraceException {
    if (entries.size() < 1 || entries.size() > Long.BYTES) {
      throw entries.error("a bundle of " + entries.size() + " instructions: the file is corrupt");
    }
    fetches++;
    fetch(fallThrough, (int) (entries.value() >>> (Byte.SIZE * bundled)) & 0xFF);
    bundled = (bundled + 1) % entries.size();
    entryIsWaiting = bundled > 0;
  }

  private void fetch(long address, int length) {
    pc = address;
    fallThrough = address + length;
    fetched = true;
  }

  private void takeAccess() {
    entryIsWaiting = false;
    if (entries.type() == READ) {
      loads++;
      operands.addLoad(entries.value() ^ space);
    } else {
      stores++;
      operands.addStore(entries.value() ^ space);
    }
  }
}
