package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import llcsim.api.trace.Instruction;
import llcsim.api.trace.InstructionReader;
import llcsim.api.trace.MalformedTraceException;

/** Decodes ChampSim's {@code input_instr}. A zero register or address is an empty slot. */
final class ChampSimReader implements InstructionReader {
  static final int RECORD_BYTES = 64;

  private static final int IS_BRANCH = 8;
  private static final int TAKEN = 9;
  private static final int DESTINATIONS = 10;
  private static final int SOURCES = 12;
  private static final int STORES = 16;
  private static final int LOADS = 32;
  private static final int RECORDS_TO_GUESS_FROM = 20;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final InputStream in;
  private final byte[] buffer = new byte[1024 * RECORD_BYTES];
  private long bufferOffset;
  private int position;
  private int limit;

  ChampSimReader(InputStream in) {
    this.in = in;
  }

  @Override
  public boolean next(Instruction instruction) throws IOException {
    if (position + RECORD_BYTES > limit && !refill()) {
      return false;
    }
    int record = position;
    if (!isPlausible(record)) {
      throw implausible();
    }
    position += RECORD_BYTES;
    instruction.start(longAt(record));
    if (buffer[record + IS_BRANCH] != 0) {
      instruction.branch(buffer[record + TAKEN] != 0);
    }
    // The six register bytes are the top of the second word.
    long registers = longAt(record + IS_BRANCH);
    for (int rest = (int) (registers >>> (Byte.SIZE * (DESTINATIONS - IS_BRANCH))) & 0xFFFF;
        rest != 0;
        rest >>>= Byte.SIZE) {
      if ((rest & 0xFF) != 0) {
        instruction.addDestination(rest & 0xFF);
      }
    }
    for (int rest = (int) (registers >>> (Byte.SIZE * (SOURCES - IS_BRANCH)));
        rest != 0;
        rest >>>= Byte.SIZE) {
      if ((rest & 0xFF) != 0) {
        instruction.addSource(rest & 0xFF);
      }
    }
    addAddresses(record, instruction);
    return true;
  }

  private void addAddresses(int record, Instruction instruction) {
    for (int slot = STORES; slot < LOADS; slot += Long.BYTES) {
      long address = longAt(record + slot);
      if (address != 0) {
        instruction.addStore(address);
      }
    }
    for (int slot = LOADS; slot < RECORD_BYTES; slot += Long.BYTES) {
      long address = longAt(record + slot);
      if (address != 0) {
        instruction.addLoad(address);
      }
    }
  }

  private boolean refill() throws IOException {
    if (position == limit) {
      bufferOffset += limit;
      position = 0;
      limit = in.readNBytes(buffer, 0, buffer.length);
    }
    if (position < limit && position + RECORD_BYTES > limit) {
      throw new MalformedTraceException(
          place(),
          "the file is cut: the record has "
              + (limit - position)
              + " of its "
              + RECORD_BYTES
              + " bytes");
    }
    return position < limit;
  }

  private boolean isPlausible(int record) {
    return longAt(record) != 0 && ((buffer[record + IS_BRANCH] | buffer[record + TAKEN]) & ~1) == 0;
  }

  private MalformedTraceException implausible() {
    String fault =
        longAt(position) == 0
            ? "its instruction address is 0"
            : "its branch flags are "
                + Byte.toUnsignedInt(buffer[position + IS_BRANCH])
                + " and "
                + Byte.toUnsignedInt(buffer[position + TAKEN])
                + ", not 0 or 1";
    OptionalInt size =
        IntStream.iterate(16, bytes -> bytes <= 2048, bytes -> bytes + Long.BYTES)
            .filter(this::startsWithRecordsOf)
            .findFirst();
    String guess =
        bufferOffset == 0 && size.isPresent() && size.getAsInt() % RECORD_BYTES != 0
            ? "the file seems to have " + size.getAsInt() + "-byte records, as some forks write"
            : "the file is corrupt or in another format";
    return new MalformedTraceException(
        place(), "not a 64-byte ChampSim record (" + fault + "); " + guess);
  }

  private boolean startsWithRecordsOf(int bytes) {
    return bytes * RECORDS_TO_GUESS_FROM <= limit
        && IntStream.range(0, limit / bytes).allMatch(record -> isPlausible(record * bytes));
  }

  private String place() {
    long offset = bufferOffset + position;
    return String.format(Locale.ROOT, "record %,d at byte %,d", offset / RECORD_BYTES + 1, offset);
  }

  private long longAt(int offset) {
    return (long) LONGS.get(buffer, offset);
  }
}
