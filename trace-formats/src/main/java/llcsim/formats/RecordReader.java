package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import llcsim.api.trace.Instruction;
import llcsim.api.trace.InstructionReader;
import llcsim.api.trace.MalformedTraceException;

/**
 * Reads equal records that start with an instruction's address, and checks that they make sense.
 */
abstract class RecordReader implements InstructionReader {
  private static final int BUFFERED_RECORDS = 1024;

  /** A fork's first records may pass for ours, so a change of size is sought this far back. */
  private static final int RECORDS_TO_LOOK_BACK = 16;

  private static final int BYTES_TO_LOOK_AHEAD = 1 << 17;

  final byte[] buffer;

  /** Where the next record starts in the buffer. */
  int position;

  /** Where the buffer's last whole record ends. */
  int limit;

  private final InputStream in;
  private final int size;
  private final String title;
  private final RecordSizes sizes;
  private long bufferOffset;
  private int filled;
  private boolean onTrial;

  RecordReader(InputStream in, RecordFormat format) {
    this.in = in;
    size = format.size();
    title = format.title();
    buffer = new byte[BUFFERED_RECORDS * size];
    sizes = new RecordSizes(buffer);
  }

  /** Looks at each new buffer as a whole. */
  void checkBuffer() throws IOException {}

  /** Returns false at the end of the trace. */
  final boolean refill() throws IOException {
    if (limit == filled) {
      bufferOffset += filled;
      position = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
      limit = filled - filled % size;
      if (sizes.contradict(size, filled)) {
        throw refusal(
            "the instruction addresses do not follow one another",
            onTrial ? "" : sizeAt(0, sizes.infer(0, filled)));
      }
      checkBuffer();
    }
    if (position == limit && limit < filled) {
      throw new MalformedTraceException(
          place(),
          "the file is cut: the record has " + (filled - limit) + " of its " + size + " bytes");
    }
    return position < limit;
  }

  final boolean isFirstBuffer() {
    return bufferOffset == 0;
  }

  /** Reads to the end or the first fault, whose cause is not sought, and counts the records. */
  final long readOnTrial() {
    onTrial = true;
    Instruction instruction = new Instruction();
    long sound = 0;
    try {
      while (next(instruction)) {
        sound++;
      }
      return sound;
    } catch (IOException fault) {
      return sound;
    }
  }

  /** The fault of the record at {@link #position}, with its likely cause. */
  final MalformedTraceException implausible(String fault) throws IOException {
    return refusal(
        longAt(position) == 0 ? "its instruction address is 0" : fault, onTrial ? "" : cause());
  }

  /** The fault of the two bytes that ChampSim's records have after the address. */
  final String flagsFault() {
    return "its branch flags are %s and %s, not 0 or 1"
        .formatted(
            Byte.toUnsignedInt(buffer[position + Long.BYTES]),
            Byte.toUnsignedInt(buffer[position + Long.BYTES + 1]));
  }

  final long longAt(int offset) {
    return LittleEndian.longAt(buffer, offset);
  }

  /** Adds the stores and then the loads between three offsets, with some of their bits flipped. */
  final void addAddresses(int stores, int loads, int end, long space, Instruction instruction) {
    for (int slot = stores; slot < loads; slot += Long.BYTES) {
      long address = longAt(slot);
      if (address != 0) {
        instruction.addStore(address ^ space);
      }
    }
    for (int slot = loads; slot < end; slot += Long.BYTES) {
      long address = longAt(slot);
      if (address != 0) {
        instruction.addLoad(address ^ space);
      }
    }
  }

  private MalformedTraceException refusal(String fault, String cause) {
    return new MalformedTraceException(
        place(), "not a " + size + "-byte " + title + " record (" + fault + "); " + cause);
  }

  private String cause() throws IOException {
    byte[] ahead = Arrays.copyOf(buffer, filled + BYTES_TO_LOOK_AHEAD);
    int end = filled + in.readNBytes(ahead, filled, BYTES_TO_LOOK_AHEAD);
    RecordSizes shown = new RecordSizes(ahead);
    int atStart = isFirstBuffer() ? shown.infer(0, end) : RecordSizes.UNKNOWN;
    if (atStart != RecordSizes.UNKNOWN && atStart != size) {
      return sizeAt(0, atStart);
    }
    int earliest = Math.max(0, position - RECORDS_TO_LOOK_BACK * size);
    for (int start = position; start >= earliest; start -= size) {
      int found = shown.infer(start, end);
      if (found == size) {
        return "the file is corrupt here, or a fork has laid out its "
            + size
            + "-byte records anew";
      }
      if (found != RecordSizes.UNKNOWN && shown.infer(start, start + 8 * found) == found) {
        return sizeAt(start, found);
      }
    }
    return "the file is corrupt or in another format";
  }

  private String sizeAt(int start, int found) {
    long before = (bufferOffset + start) / size;
    if (before > 0) {
      return String.format(
          Locale.ROOT,
          "the record size changes after %,d records of %d bytes, to %d: were two runs appended?",
          before,
          size,
          found);
    }
    String records = "the file seems to have " + found + "-byte records";
    for (RecordFormat other : RecordFormat.all()) {
      if (other.size() == found) {
        return other.soundRecords(Arrays.copyOf(buffer, filled)) == Long.MAX_VALUE
            ? records + ", which are " + other.title() + "'s: use --format " + other.name()
            : records + " of a fork, which are not " + other.title() + "'s";
      }
    }
    return records + ", as some forks write";
  }

  private String place() {
    long offset = bufferOffset + position;
    return String.format(Locale.ROOT, "record %,d at byte %,d", offset / size + 1, offset);
  }
}
