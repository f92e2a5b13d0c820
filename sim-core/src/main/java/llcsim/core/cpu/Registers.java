package llcsim.core.cpu;

import llcsim.api.trace.Instruction;
import llcsim.core.support.Cycles;

/**
 * When each register has its value. How many an instruction names is hard for the host to predict,
 * so the usual operands are handled without a branch: a missing one is a spare register.
 */
final class Registers {
  private static final int NEVER_WRITTEN = Instruction.REGISTERS;
  private static final int NEVER_READ = 2 * Instruction.REGISTERS;
  private static final int USUAL_SOURCES = 3;
  private static final int USUAL_DESTINATIONS = 2;

  /** Each register's cycle and cause: the real ones, and then the two kinds of spare. */
  private final long[] moments = new long[2 * (NEVER_READ + Instruction.REGISTERS)];

  /** Sets {@code ready} to when an instruction that is scheduled in this cycle has its sources. */
  void read(Instruction instruction, long scheduled, Moment ready) {
    long cycle = scheduled;
    long cause = Cause.NONE;
    for (int i = 0; i < USUAL_SOURCES; i++) {
      int at = 2 * (instruction.source(i) | spare(i, instruction.sourceCount(), NEVER_WRITTEN));
      cycle = Cycles.later(cycle, moments[at]);
      cause = Cycles.later(cause, moments[at + 1]);
    }
    ready.set(cycle, cause);
    for (int i = USUAL_SOURCES; i < instruction.sourceCount(); i++) {
      ready.waitFor(moments[2 * instruction.source(i)], moments[2 * instruction.source(i) + 1]);
    }
  }

  void write(Instruction instruction, Moment done) {
    int count = instruction.destinationCount();
    set(instruction.destination(0) | spare(0, count, NEVER_READ), done);
    set(instruction.destination(1) | spare(1, count, NEVER_READ), done);
    for (int i = USUAL_DESTINATIONS; i < count; i++) {
      set(instruction.destination(i), done);
    }
  }

  private void set(int register, Moment done) {
    moments[2 * register] = done.cycle();
    moments[2 * register + 1] = done.cause();
  }

  /** The first spare register if the operand is missing, or else 0. */
  private static int spare(int operand, int count, int firstSpare) {
    return (count - 1 - operand) >> (Integer.SIZE - 1) & firstSpare;
  }
}
