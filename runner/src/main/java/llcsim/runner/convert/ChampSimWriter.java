package llcsim.runner.convert;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import llcsim.api.trace.Instruction;
import llcsim.core.config.Quantities;
import llcsim.core.trace.TraceOutput;
import org.jspecify.annotations.Nullable;

/** Writes instructions as ChampSim's 64-byte records, in which 0 is an empty slot. */
final class ChampSimWriter {
  private static final int DESTINATIONS = 2;
  private static final int SOURCES = 4;
  private static final int STORES = 2;
  private static final int LOADS = 4;

  private final TraceOutput out;
  private final ByteBuffer record = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
  private long splitInstructions;
  private long furtherRecords;
  private boolean movedZero;

  ChampSimWriter(TraceOutput out) {
    this.out = out;
  }

  /** What records cannot hold of an instruction, or null. A branch's registers tell its kind. */
  static @Nullable String obstacleIn(Instruction instruction) {
    if (instruction.sourceCount() > SOURCES || instruction.destinationCount() > DESTINATIONS) {
      return "more than 4 source or 2 destination registers";
    }
    boolean zero = false;
    for (int i = 0; i < SOURCES; i++) {
      zero |= i < instruction.sourceCount() && instruction.source(i) == 0;
      zero |= i < instruction.destinationCount() && instruction.destination(i) == 0;
    }
    return zero ? "register 0" : null;
  }

  /**
   * Takes as many records as the accesses need, with no store before a load. Each record waits for
   * the source registers, and only the last one writes a register or branches.
   */
  void write(Instruction instruction) {
    int load = 0;
    int store = 0;
    int further = 0;
    for (; instruction.loadCount() - load > LOADS; load += LOADS, further++) {
      writeRecord(instruction, load, instruction.storeCount(), /* last= */ false);
    }
    for (; instruction.storeCount() - store > STORES; store += STORES, further++) {
      writeRecord(instruction, load, store, /* last= */ false);
      load = instruction.loadCount();
    }
    writeRecord(instruction, load, store, /* last= */ true);
    splitInstructions += further > 0 ? 1 : 0;
    furtherRecords += further;
  }

  /** How the records so far differ from the instructions. */
  List<String> changes() {
    List<String> changes = new ArrayList<>();
    if (furtherRecords > 0) {
      changes.add(
          ("a ChampSim record holds 4 loads and 2 stores, so the accesses of %s of the instructions"
                  + " go on in further records; these count as instructions, %s more in all")
              .formatted(Quantities.format(splitInstructions), Quantities.format(furtherRecords)));
    }
    if (movedZero) {
      changes.add("a ChampSim record cannot hold address 0, so it is written as 1");
    }
    return changes;
  }

  private void writeRecord(Instruction instruction, int firstLoad, int firstStore, boolean last) {
    record.clear().putLong(notZero(instruction.pc()));
    record.put((byte) (last && instruction.isBranch() ? 1 : 0));
    record.put((byte) (last && instruction.isTaken() ? 1 : 0));
    for (int i = 0; i < DESTINATIONS; i++) {
      record.put(
          (byte) (last && i < instruction.destinationCount() ? instruction.destination(i) : 0));
    }
    for (int i = 0; i < SOURCES; i++) {
      record.put((byte) (i < instruction.sourceCount() ? instruction.source(i) : 0));
    }
    for (int i = firstStore; i < firstStore + STORES; i++) {
      record.putLong(i < instruction.storeCount() ? notZero(instruction.store(i)) : 0);
    }
    for (int i = firstLoad; i < firstLoad + LOADS; i++) {
      record.putLong(i < instruction.loadCount() ? notZero(instruction.load(i)) : 0);
    }
    out.write(record.array(), 0, record.capacity());
  }

  /** The next byte is in the same block. */
  private long notZero(long address) {
    movedZero |= address == 0;
    return address == 0 ? 1 : address;
  }
}
