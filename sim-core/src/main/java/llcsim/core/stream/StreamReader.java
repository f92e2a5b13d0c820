package llcsim.core.stream;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import llcsim.api.AccessType;

/** Reads a request stream. After {@link #next}, the accessors describe that event. */
public final class StreamReader {
  private static final Event[] EVENTS = Event.values();
  private static final AccessType[] TYPES = AccessType.values();
  private static final Origin[] ORIGINS = Origin.values();

  private final StreamFile file;
  private final byte[] chunk = new byte[StreamFormat.CHUNK_BYTES + Long.BYTES];
  private final ByteBuffer chunkBuffer = ByteBuffer.wrap(chunk);
  private final ByteBuffer chunkHeader = ByteBuffer.allocate(StreamFormat.CHUNK_HEADER_BYTES);
  private final CRC32C crc = new CRC32C();
  private long nextChunk;
  private int position;
  private int limit;

  private int header;
  private long pc;
  private long address;
  private long time;
  private int dependsOn;
  private long slack;
  private int lagAge;
  private long instructions;
  private int core;

  StreamReader(StreamFile file) {
    this.file = file;
  }

  /** Moves to the next event. Do not call it after {@link Event#END}, except after a rewind. */
  public Event next() {
    if (position == limit) {
      loadChunk();
    }
    header = chunk[position++];
    Event event = EVENTS[header & StreamFormat.EVENT_MASK];
    switch (event) {
      case REQUEST -> {
        readTarget();
        readTime();
        lagAge = origin() == Origin.L1I ? (int) read() : 0;
      }
      case STALL -> {
        dependsOn = (int) read();
        slack = read();
      }
      case MARK -> {
        lagAge = 0;
        instructions = read();
        readTime();
      }
      case ACCESS -> {
        readTarget();
        core = (int) read();
      }
      case END -> {}
    }
    return event;
  }

  /** Goes back to before the first event. */
  public void rewind() {
    boolean firstChunkIsLoaded = nextChunk == StreamFormat.CHUNK_HEADER_BYTES + limit;
    if (!firstChunkIsLoaded) {
      nextChunk = 0;
      limit = 0;
    }
    position = 0;
    pc = 0;
    address = 0;
    time = 0;
  }

  public AccessType type() {
    return TYPES[header >> StreamFormat.TYPE_SHIFT & 3];
  }

  public Origin origin() {
    return ORIGINS[header >> StreamFormat.ORIGIN_SHIFT & 3];
  }

  public long pc() {
    return type() == AccessType.WRITEBACK ? 0 : pc;
  }

  public long address() {
    return address;
  }

  /** The base time of a request or mark. */
  public long time() {
    return time;
  }

  /** How many requests ago the one that can delay this event was made, or 0 for none. */
  public int dependsOn() {
    return dependsOn;
  }

  public long slack() {
    return slack;
  }

  /** How many requests ago the core had the lag that this request or mark starts from. */
  public int lagAge() {
    return lagAge;
  }

  public long instructions() {
    return instructions;
  }

  public int core() {
    return core;
  }

  /** Checks every chunk up to this byte. */
  void verify(long end) {
    while (nextChunk < end) {
      loadChunk();
    }
  }

  private void readTarget() {
    if (type() != AccessType.WRITEBACK) {
      pc += readSigned();
    }
    address += readSigned();
  }

  private void readTime() {
    time += readSigned();
    dependsOn = (int) read();
    slack = dependsOn == 0 ? 0 : read();
  }

  private long readSigned() {
    long value = read();
    return value >>> 1 ^ -(value & 1);
  }

  private long read() {
    long word = (long) StreamFormat.LONGS.get(chunk, position);
    int extraBytes = (int) word & StreamFormat.PLAIN;
    if (extraBytes == StreamFormat.PLAIN) {
      position += 1 + Long.BYTES;
      return (long) StreamFormat.LONGS.get(chunk, position - Long.BYTES);
    }
    position += 1 + extraBytes;
    return (word & ((0x100L << (Byte.SIZE * extraBytes)) - 1)) >>> StreamFormat.LENGTH_BITS;
  }

  private void loadChunk() {
    file.read(chunkHeader.clear(), nextChunk);
    limit = chunkHeader.getInt(0);
    if (limit < 1 || limit > StreamFormat.CHUNK_BYTES) {
      throw file.damagedAt(nextChunk);
    }
    file.read(chunkBuffer.clear().limit(limit), nextChunk + StreamFormat.CHUNK_HEADER_BYTES);
    if (StreamFormat.crc(crc, chunk, 0, limit) != chunkHeader.getInt(Integer.BYTES)) {
      throw file.damagedAt(nextChunk);
    }
    nextChunk += StreamFormat.CHUNK_HEADER_BYTES + limit;
    position = 0;
  }
}
