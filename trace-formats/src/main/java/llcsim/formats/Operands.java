package llcsim.formats;

import llcsim.api.trace.Instruction;

/** Collects an instruction's loads and stores, in a format that gives each a record of its own. */
final class Operands {
  private static final int BLOCK_BITS = 6;

  private final Addresses loads = new Addresses();
  private final Addresses stores = new Addresses();

  void addLoad(long address) {
    loads.add(address);
  }

  void addStore(long address) {
    stores.add(address);
  }

  /**
   * Whether another load and store fit. To make room, as for x86's {@code xsave}, it keeps one
   * access to each 64-byte block.
   */
  boolean makeRoom() {
    return loads.makeRoom() && stores.makeRoom();
  }

  /** Hands them over, and starts again. */
  void moveTo(Instruction instruction) {
    for (int i = 0; i < loads.count; i++) {
      instruction.addLoad(loads.values[i]);
    }
    for (int i = 0; i < stores.count; i++) {
      instruction.addStore(stores.values[i]);
    }
    loads.count = 0;
    stores.count = 0;
  }

  private static final class Addresses {
    final long[] values = new long[Instruction.MAX_OPERANDS];
    int count;

    void add(long address) {
      values[count++] = address;
    }

    boolean makeRoom() {
      if (count == values.length) {
        count = 0;
        for (long address : values) {
          if (!hasBlockOf(address)) {
            add(address);
          }
        }
      }
      return count < values.length;
    }

    private boolean hasBlockOf(long address) {
      for (int i = 0; i < count; i++) {
        if ((values[i] ^ address) >>> BLOCK_BITS == 0) {
          return true;
        }
      }
      return false;
    }
  }
}
