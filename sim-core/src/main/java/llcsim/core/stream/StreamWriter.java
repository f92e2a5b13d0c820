package llcsim.core.stream;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import llcsim.api.AccessType;

/** Writes a request stream. */
public final class StreamWriter {
  private static final int STALL = StreamFormat.NOT_A_REQUEST | StreamFormat.OTHER_KIND;
  private static final int MARK = STALL + 1;
  private static final int END = STALL + 2;

  private final StreamFile file;
  private final byte[] chunk = new byte[StreamFormat.CHUNK_HEADER_BYTES + StreamFormat.CHUNK_BYTES];
  private final ByteBuffer chunkBuffer = ByteBuffer.wrap(chunk);
  private final CRC32C crc = new CRC32C();
  private int position = StreamFormat.CHUNK_HEADER_BYTES;
  private long lastTime;
  private long lastPc;
  private long lastAddress;
  private long lastInstructions;
  private long requests;

  // The stall that the next event will carry.
  private int stallDependsOn;
  private long stallSlack;

  public StreamWriter(StreamFile file) {
    this.file = file;
  }

  /**
   * Adds a request.
   *
   * @param dependsOn how many requests ago the one that can delay it was made, or 0 for none
   * @param slack how late that request may be before it does
   * @param lagAge for a request of the L1-I: it leaves with the lag of so many requests ago
   */
  public void request(
      AccessType type,
      Origin origin,
      long pc,
      long address,
      long time,
      int dependsOn,
      long slack,
      int lagAge) {
    putAccess(
        type, origin.ordinal() << StreamFormat.ORIGIN_SHIFT, pc, address, time, dependsOn, slack);
    if (origin == Origin.L1I) {
      StreamFormat.LONGS.set(chunk, position, (long) lagAge);
      position += Short.BYTES;
    }
  }

  /** Adds a stall; a {@code dependsOn} of 1 is the last request. */
  public void stall(int dependsOn, long slack) {
    if (stallDependsOn != 0) {
      putEvent(STALL, 0, 0, lastTime, 0, 0);
    }
    stallDependsOn = dependsOn;
    stallSlack = slack;
  }

  /** Adds a mark, which can be delayed like a request. */
  public void mark(long instructions, long time, int dependsOn, long slack) {
    putEvent(MARK, 0, instructions - lastInstructions, time, dependsOn, slack);
    lastInstructions = instructions;
  }

  public void access(int core, AccessType type, long pc, long address) {
    putAccess(type, StreamFormat.NOT_A_REQUEST, pc, address, lastTime, core, 0);
  }

  /** Ends the stream. The label is for people, and the rest is as in {@link RequestStream}. */
  public RequestStream finish(String label, boolean timed, long length, long warmup, long wraps) {
    putEvent(END, 0, 0, lastTime, 0, 0);
    flush();
    file.append(new Trailer(label, timed, length, warmup, requests, wraps).toBytes());
    file.complete();
    return new RequestStream(file, timed, length, warmup, requests, wraps);
  }

  private void putAccess(
      AccessType type, int origin, long pc, long address, long time, int dependsOn, long slack) {
    long pcStep = type == AccessType.WRITEBACK ? 0 : pc - lastPc;
    putEvent(origin | type.ordinal(), pcStep, address - lastAddress, time, dependsOn, slack);
    lastPc += pcStep;
    lastAddress = address;
    requests++;
  }

  private void putEvent(
      int kind, long pcStep, long addressStep, long time, int dependsOn, long slack) {
    if (position > chunk.length - StreamFormat.MAX_EVENT_BYTES) {
      flush();
    }
    int start = position;
    position += StreamFormat.HEADER_BYTES;
    int header = kind;
    header |= put(unsigned(pcStep)) << StreamFormat.PC;
    header |= put(unsigned(addressStep)) << StreamFormat.ADDRESS;
    header |= put(unsigned(time - lastTime)) << StreamFormat.TIME;
    header |= put(dependsOn == 0 ? 0 : slack) << StreamFormat.SLACK;
    header |= put(stallSlack) << StreamFormat.STALL_SLACK;
    header |= put(dependsOn) << StreamFormat.DEPENDENCY;
    header |= put(stallDependsOn) << StreamFormat.STALL_DEPENDENCY;
    for (int i = 0; i < StreamFormat.HEADER_BYTES; i++) {
      chunk[start + i] = (byte) (header >> (Byte.SIZE * i));
    }
    lastTime = time;
    stallDependsOn = 0;
    stallSlack = 0;
  }

  /** Returns the number's length. */
  private int put(long value) {
    int length =
        Math.min(
            StreamFormat.WHOLE,
            (Long.SIZE + Byte.SIZE - 1 - Long.numberOfLeadingZeros(value)) / Byte.SIZE);
    StreamFormat.LONGS.set(chunk, position, value);
    position += StreamFormat.bytesOf(length);
    return length;
  }

  private static long unsigned(long value) {
    return value << 1 ^ value >> 63;
  }

  private void flush() {
    int length = position - StreamFormat.CHUNK_HEADER_BYTES;
    chunkBuffer
        .clear()
        .putInt(0, length)
        .putInt(
            Integer.BYTES, StreamFormat.crc(crc, chunk, StreamFormat.CHUNK_HEADER_BYTES, length));
    file.append(chunkBuffer.limit(position));
    position = StreamFormat.CHUNK_HEADER_BYTES;
  }
}
