package llcsim.runner.convert;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import llcsim.api.trace.Instruction;
import llcsim.core.trace.TraceOutput;
import org.jspecify.annotations.Nullable;

/** Writes instructions as ChampSim's 64-byte records. */
final class ChampSimWriter {
  private static final int DESTINATIONS = 2;
  private static final int SOURCES = 4;
  private static final int STORES = 2;
  private static final int LOADS = 4;

  private final TraceOutput out;
  private final ByteBuffer record = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);

  ChampSimWriter(TraceOutput out) {
    this.out = out;
  }

  /** What a record would lose of an instruction, or null. In a record, 0 is an empty slot. */
  static @Nullable String obstacleIn(Instruction instruction) {
    if (instruction.pc() == 0) {
      return "an instruction with no address, or address 0";
    }
    if (instruction.loadCount() > LOADS || instruction.storeCount() > STORES) {
      return "more than 4 loads or 2 stores";
    }
    if (instruction.sourceCount() > SOURCES || instruction.destinationCount() > DESTINATIONS) {
      return "more than 4 source or 2 destination registers";
    }
    return usesZero(instruction) ? "address 0 or register 0" : null;
  }

  void write(Instruction instruction) {
    record.clear().putLong(instruction.pc());
    record.put((byte) (instruction.isBranch() ? 1 : 0)).put((byte) (instruction.isTaken() ? 1 : 0));
    for (int i = 0; i < DESTINATIONS; i++) {
      record.put((byte) (i < instruction.destinationCount() ? instruction.destination(i) : 0));
    }
    for (int i = 0; i < SOURCES; i++) {
      record.put((byte) (i < instruction.sourceCount() ? instruction.source(i) : 0));
    }
    for (int i = 0; i < STORES; i++) {
      record.putLong(i < instruction.storeCount() ? instruction.store(i) : 0);
    }
    for (int i = 0; i < LOADS; i++) {
      record.putLong(i < instruction.loadCount() ? instruction.load(i) : 0);
    }
    out.write(record.array(), 0, record.capacity());
  }

  private static boolean usesZero(Instruction instruction) {
    boolean zero = false;
    for (int i = 0; i < LOADS; i++) {
      zero |= i < instruction.loadCount() && instruction.load(i) == 0;
      zero |= i < instruction.storeCount() && instruction.store(i) == 0;
      zero |= i < instruction.sourceCount() && instruction.source(i) == 0;
      zero |= i < instruction.destinationCount() && instruction.destination(i) == 0;
    }
    return zero;
  }
}
