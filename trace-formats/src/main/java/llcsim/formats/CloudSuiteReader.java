package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.Map;
import llcsim.api.trace.Instruction;

/**
 * Decodes ChampSim's {@code cloudsuite_instr}. Its first address-space ID is the code's and its
 * second the data's. They go into address bits that no real address uses, so that each space has
 * pages of its own; the first record's spaces keep their addresses.
 */
final class CloudSuiteReader extends RecordReader {
  static final int RECORD_BYTES = 96;

  private static final int DESTINATIONS = 10;
  private static final int SOURCES = 14;
  private static final int PADDED_SOURCES = 16;
  private static final int STORES = 24;
  private static final int LOADS = 56;
  private static final int PADDED_IDS = 88;
  private static final int SPACE_SHIFT = 48;
  private static final int RECORDS_TO_JUDGE = 64;

  private final BitSet ids = new BitSet(256);
  private long firstPaddedSources;
  private long firstPaddedIds;

  CloudSuiteReader(InputStream in, RecordFormat format) {
    super(in, format);
  }

  @Override
  public boolean next(Instruction instruction) throws IOException {
    if (position == limit && !refill()) {
      return false;
    }
    int record = position;
    long flags = longAt(record + Long.BYTES);
    if (longAt(record) == 0 || (flags & ChampSimReader.NEVER_IN_FLAGS) != 0) {
      throw implausible(flagsFault());
    }
    // A tracer need not clear its padding, but it puts no changing field there.
    long spaces = longAt(record + PADDED_IDS) ^ firstPaddedIds;
    if ((spaces | (longAt(record + PADDED_SOURCES) ^ firstPaddedSources)) >>> Short.SIZE != 0) {
      throw implausible("it has data in its padding");
    }
    position += RECORD_BYTES;
    ids.set(Byte.toUnsignedInt(buffer[record + PADDED_IDS]));
    ids.set(Byte.toUnsignedInt(buffer[record + PADDED_IDS + 1]));
    instruction.start(longAt(record) ^ ((spaces & 0xFF) << SPACE_SHIFT));
    if ((flags & ChampSimReader.IS_BRANCH) != 0) {
      instruction.branch((flags & ChampSimReader.TAKEN) != 0);
    }
    instruction.addDestinations((int) longAt(record + DESTINATIONS));
    instruction.addSources((int) longAt(record + SOURCES));
    long dataSpace = (spaces >>> Byte.SIZE) << SPACE_SHIFT;
    addAddresses(record + STORES, record + LOADS, record + PADDED_IDS, dataSpace, instruction);
    return true;
  }

  @Override
  public Map<String, Long> counts() {
    return Map.of("address_spaces", (long) ids.cardinality());
  }

  @Override
  void checkBuffer() throws IOException {
    if (isFirstBuffer()) {
      firstPaddedSources = longAt(PADDED_SOURCES);
      firstPaddedIds = longAt(PADDED_IDS);
    }
    // A fork that only adds to the usual record has its first load in our second store slot.
    if (limit >= RECORDS_TO_JUDGE * RECORD_BYTES
        && !isUsed(STORES)
        && !isUsed(LOADS)
        && isUsed(STORES + Long.BYTES)) {
      throw implausible("the addresses stand where a 64-byte record has them");
    }
  }

  private boolean isUsed(int slot) {
    for (int at = slot; at < limit; at += RECORD_BYTES) {
      if (longAt(at) != 0) {
        return true;
      }
    }
    return false;
  }
}
