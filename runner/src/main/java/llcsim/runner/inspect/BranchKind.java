package llcsim.runner.inspect;

import llcsim.api.trace.Instruction;
import org.jspecify.annotations.Nullable;

/** The kinds of branch that ChampSim tells from an instruction's registers. */
enum BranchKind {
  DIRECT_JUMP,
  INDIRECT_JUMP,
  CONDITIONAL,
  DIRECT_CALL,
  INDIRECT_CALL,
  RETURN,
  OTHER;

  private static final int SP = 1;
  private static final int FLAGS = 2;
  private static final int IP = 4;
  private static final int GENERAL = 8;

  /** Null if the instruction does not write the instruction pointer. */
  static @Nullable BranchKind of(Instruction instruction) {
    int writes = 0;
    for (int i = 0; i < instruction.destinationCount(); i++) {
      writes |= classOf(instruction.destination(i));
    }
    if ((writes & IP) == 0) {
      return null;
    }
    int reads = 0;
    for (int i = 0; i < instruction.sourceCount(); i++) {
      reads |= classOf(instruction.source(i));
    }
    boolean writesSp = (writes & SP) != 0;
    return switch (reads) {
      case 0, IP -> DIRECT_JUMP;
      case GENERAL -> INDIRECT_JUMP;
      case IP | FLAGS, IP | GENERAL, IP | FLAGS | GENERAL -> writesSp ? OTHER : CONDITIONAL;
      case SP | IP -> writesSp ? DIRECT_CALL : OTHER;
      case SP | IP | GENERAL -> writesSp ? INDIRECT_CALL : OTHER;
      default -> writesSp && (reads & (SP | IP)) == SP ? RETURN : OTHER;
    };
  }

  private static int classOf(int register) {
    return switch (register) {
      case 6 -> SP;
      case 25 -> FLAGS;
      case 26 -> IP;
      default -> GENERAL;
    };
  }
}
