package llcsim.core.stream;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import llcsim.api.AccessType;

/** Reads a request stream. After {@link #next}, the accessors describe that event. */
public final class StreamReader {
  private static final AccessType[] TYPES = AccessType.values();
  private static final Origin[] ORIGINS = Origin.values();
  private static final Event[] OTHER_KINDS = {Event.STALL, Event.MARK, Event.END};

  /** For each length, the bits that a number of that length has. */
  private static final long[] MASKS =
      IntStream.rangeClosed(0, StreamFormat.WHOLE)
          .mapToLong(length -> length == StreamFormat.WHOLE ? -1 : (1L << (Byte.SIZE * length)) - 1)
          .toArray();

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
  private int stallDependsOn;
  private long stallSlack;
  private int lagAge;
  private long instructions;

  StreamReader(StreamFile file) {
    this.file = file;
  }

  /** Moves to the next event. Do not call it after {@link Event#END}, except after a rewind. */
  public Event next() {
    if (position == limit) {
      loadChunk();
    }
    int lengths = (int) (long) StreamFormat.LONGS.get(chunk, position);
    header = lengths;
    position += StreamFormat.HEADER_BYTES;
    pc += signed(read(lengths >> StreamFormat.PC & 7));
    long addressStep = signed(read(lengths >> StreamFormat.ADDRESS & 7));
    time += signed(read(lengths >> StreamFormat.TIME & 7));
    slack = read(lengths >> StreamFormat.SLACK & 7);
    stallSlack = read(lengths >> StreamFormat.STALL_SLACK & 7);
    dependsOn = (int) read(lengths >> StreamFormat.DEPENDENCY & 3);
    stallDependsOn = (int) read(lengths >> StreamFormat.STALL_DEPENDENCY & 3);
    lagAge = 0;
    if ((lengths & StreamFormat.NOT_A_REQUEST) == StreamFormat.NOT_A_REQUEST
        && (lengths & StreamFormat.OTHER_KIND) != 0) {
      instructions += addressStep;
      return OTHER_KINDS[lengths & 3];
    }
    address += addressStep;
    int origin = lengths >> StreamFormat.ORIGIN_SHIFT & 3;
    if (origin == Origin.L1I.ordinal()) {
      lagAge = (int) read(Short.BYTES);
    }
    return origin < ORIGINS.length ? Event.REQUEST : Event.ACCESS;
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
    instructions = 0;
  }

  public AccessType type() {
    return TYPES[header & 3];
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

  /**
   * How many requests ago the one was made that the front end waits for before this event, or 0.
   */
  public int stallDependsOn() {
    return stallDependsOn;
  }

  public long stallSlack() {
    return stallSlack;
  }

  /** How many requests ago the core had the lag that this request or mark starts from. */
  public int lagAge() {
    return lagAge;
  }

  /** The instructions retired by the last mark. */
  public long instructions() {
    return instructions;
  }

  /** The core of an untimed access, which takes the place of its dependency. */
  public int core() {
    return dependsOn;
  }

  /** Checks every chunk up to this byte. */
  void verify(long end) {
    while (nextChunk < end) {
      loadChunk();
    }
  }

  private long read(int length) {
    long value = (long) StreamFormat.LONGS.get(chunk, position) & MASKS[length];
    position += StreamFormat.bytesOf(length);
    return value;
  }

  private static long signed(long value) {
    return value >>> 1 ^ -(value & 1);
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
