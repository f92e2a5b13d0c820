package llcsim.core.stream;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import llcsim.api.AccessType;

/** Writes a request stream. */
public final class StreamWriter {
  private final StreamFile file;
  private final byte[] chunk = new byte[StreamFormat.CHUNK_HEADER_BYTES + StreamFormat.CHUNK_BYTES];
  private final ByteBuffer chunkHeader = ByteBuffer.wrap(chunk);
  private final CRC32C crc = new CRC32C();
  private int position = StreamFormat.CHUNK_HEADER_BYTES;
  private long lastTime;
  private long lastPc;
  private long lastAddress;
  private long requests;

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
    begin(
        Event.REQUEST.ordinal()
            | type.ordinal() << StreamFormat.TYPE_SHIFT
            | origin.ordinal() << StreamFormat.ORIGIN_SHIFT);
    putTarget(type, pc, address);
    putTime(time, dependsOn, slack);
    if (origin == Origin.L1I) {
      put(lagAge);
    }
  }

  /** Adds a stall; a {@code dependsOn} of 1 is the last request. */
  public void stall(int dependsOn, long slack) {
    begin(Event.STALL.ordinal());
    put(dependsOn);
    put(slack);
  }

  /** Adds a mark, which can be delayed like a request. */
  public void mark(long instructions, long time, int dependsOn, long slack) {
    begin(Event.MARK.ordinal());
    put(instructions);
    putTime(time, dependsOn, slack);
  }

  public void access(int core, AccessType type, long pc, long address) {
    begin(Event.ACCESS.ordinal() | type.ordinal() << StreamFormat.TYPE_SHIFT);
    putTarget(type, pc, address);
    put(core);
  }

  /** Ends the stream. The label is for people, and the rest is as in {@link RequestStream}. */
  public RequestStream finish(String label, boolean timed, long length, long warmup, long wraps) {
    begin(Event.END.ordinal());
    flush();
    file.append(new Trailer(label, timed, length, warmup, requests, wraps).toBytes());
    file.complete();
    return new RequestStream(file, timed, length, warmup, requests, wraps);
  }

  private void begin(int header) {
    if (position > chunk.length - StreamFormat.MAX_EVENT_BYTES) {
      flush();
    }
    chunk[position++] = (byte) header;
  }

  private void putTarget(AccessType type, long pc, long address) {
    requests++;
    if (type != AccessType.WRITEBACK) {
      putSigned(pc - lastPc);
      lastPc = pc;
    }
    putSigned(address - lastAddress);
    lastAddress = address;
  }

  private void putTime(long time, int dependsOn, long slack) {
    putSigned(time - lastTime);
    lastTime = time;
    put(dependsOn);
    if (dependsOn != 0) {
      put(slack);
    }
  }

  private void putSigned(long value) {
    put(value << 1 ^ value >> 63);
  }

  private void put(long value) {
    int extraBytes =
        (Long.SIZE - Long.numberOfLeadingZeros(value) + StreamFormat.LENGTH_BITS - 1) / Byte.SIZE;
    if (extraBytes < StreamFormat.PLAIN) {
      StreamFormat.LONGS.set(chunk, position, value << StreamFormat.LENGTH_BITS | extraBytes);
      position += 1 + extraBytes;
    } else {
      chunk[position] = StreamFormat.PLAIN;
      StreamFormat.LONGS.set(chunk, position + 1, value);
      position += 1 + Long.BYTES;
    }
  }

  private void flush() {
    int length = position - StreamFormat.CHUNK_HEADER_BYTES;
    chunkHeader.putInt(0, length);
    chunkHeader.putInt(
        Integer.BYTES, StreamFormat.crc(crc, chunk, StreamFormat.CHUNK_HEADER_BYTES, length));
    file.append(chunkHeader.clear().limit(position));
    chunkHeader.clear();
    position = StreamFormat.CHUNK_HEADER_BYTES;
  }
}
