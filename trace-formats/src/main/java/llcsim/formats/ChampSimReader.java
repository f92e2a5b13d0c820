package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import llcsim.api.trace.Instruction;

/** Decodes ChampSim's {@code input_instr}. A zero register or address is an empty slot. */
final class ChampSimReader extends RecordReader {
  static final int RECORD_BYTES = 64;

  /** In the word after the address: the bytes is_branch and taken, and then the registers. */
  static final int IS_BRANCH = 1;

  static final int TAKEN = 1 << Byte.SIZE;
  static final int NEVER_IN_FLAGS = 0xFFFF & ~(IS_BRANCH | TAKEN);

  private static final int STORES = 16;
  private static final int LOADS = 32;

  ChampSimReader(InputStream in, RecordFormat format) {
    super(in, format);
  }

  @Override
  public boolean next(Instruction instruction) throws IOException {
    if (position == limit && !refill()) {
      return false;
    }
    int record = position;
    long pc = longAt(record);
    long word = longAt(record + Long.BYTES);
    if (pc == 0 || (word & NEVER_IN_FLAGS) != 0) {
      throw implausible(flagsFault());
    }
    position = record + RECORD_BYTES;
    instruction.start(pc);
    if ((word & IS_BRANCH) != 0) {
      instruction.branch((word & TAKEN) != 0);
    }
    instruction.addDestinations((int) word >>> Short.SIZE);
    instruction.addSources((int) (word >>> Integer.SIZE));
    long store = longAt(record + STORES);
    long load = longAt(record + LOADS);
    if ((longAt(record + STORES + Long.BYTES)
            | longAt(record + LOADS + Long.BYTES)
            | longAt(record + LOADS + 2 * Long.BYTES)
            | longAt(record + LOADS + 3 * Long.BYTES))
        != 0) {
      addAddresses(record + STORES, record + LOADS, record + RECORD_BYTES, 0, instruction);
      return true;
    }
    // Nearly every record uses only the first slot of each.
    if (store != 0) {
      instruction.addStore(store);
    }
    if (load != 0) {
      instruction.addLoad(load);
    }
    return true;
  }
}
