package llcsim.runner.inspect;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import llcsim.api.trace.Instruction;

/** Counts what a trace's instructions do. */
final class InstructionMix {
  private final boolean hasChampSimRegisters;
  private final long[] branchKinds = new long[BranchKind.values().length];
  private long instructions;
  private long loads;
  private long stores;
  private long loading;
  private long storing;
  private long branches;
  private long taken;
  private long others;

  InstructionMix(boolean hasChampSimRegisters) {
    this.hasChampSimRegisters = hasChampSimRegisters;
  }

  void add(Instruction instruction) {
    instructions++;
    loads += instruction.loadCount();
    stores += instruction.storeCount();
    loading += instruction.loadCount() > 0 ? 1 : 0;
    storing += instruction.storeCount() > 0 ? 1 : 0;
    branches += instruction.isBranch() ? 1 : 0;
    taken += instruction.isTaken() ? 1 : 0;
    others +=
        instruction.loadCount() + instruction.storeCount() == 0 && !instruction.isBranch() ? 1 : 0;
    BranchKind kind = hasChampSimRegisters ? BranchKind.of(instruction) : null;
    if (kind != null) {
      branchKinds[kind.ordinal()]++;
    }
  }

  void describe(ObjectNode into) {
    into.put("records", instructions)
        .put("loads", loads)
        .put("stores", stores)
        .put("branches", branches)
        .put("length", instructions);
    into.putObject("mix")
        .put("loading", loading)
        .put("storing", storing)
        .put("branching", branches)
        .put("taken", taken)
        .put("other", others);
    if (hasChampSimRegisters) {
      ObjectNode kinds = into.putObject("branch_kinds");
      for (BranchKind kind : BranchKind.values()) {
        kinds.put(kind.name().toLowerCase(Locale.ROOT), branchKinds[kind.ordinal()]);
      }
    }
  }
}
