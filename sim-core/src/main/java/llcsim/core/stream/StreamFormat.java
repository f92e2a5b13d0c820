package llcsim.core.stream;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/**
 * The layout of a request stream on disk: chunks of events, each with its length and CRC, then a
 * {@link Trailer}.
 *
 * <p>Every event has the same seven numbers, so reading one takes no branch: its PC, address and
 * time as differences from the event before; its dependency and slack; and those of a stall that
 * comes just before it. A three-byte header gives its kind and each number's length, which is 0 for
 * a zero. A request of the L1-I ends in two more bytes.
 */
public final class StreamFormat {
  /** A request can delay only this many of the requests after it. A power of two. */
  public static final int REACH = 1 << 13;

  /** "llcsim" and the format's version. */
  static final long MAGIC = 0x6C6C6373696D_0002L;

  static final int CHUNK_BYTES = 1 << 15;
  static final int CHUNK_HEADER_BYTES = 2 * Integer.BYTES;
  static final int MAX_EVENT_BYTES = 64;
  static final int HEADER_BYTES = 3;

  /** The header's low bits: the access type, then the origin or else one of the other kinds. */
  static final int ORIGIN_SHIFT = 2;

  static final int NOT_A_REQUEST = 3 << ORIGIN_SHIFT;
  static final int OTHER_KIND = 1 << 4;

  // Where the header has each length. Those of dependencies take two bits and the others three.
  static final int PC = 5;
  static final int ADDRESS = 8;
  static final int TIME = 11;
  static final int SLACK = 14;
  static final int STALL_SLACK = 17;
  static final int DEPENDENCY = 20;
  static final int STALL_DEPENDENCY = 22;

  /** The length that stands for 8 bytes. */
  static final int WHOLE = 7;

  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private StreamFormat() {}

  static int bytesOf(int length) {
    return length + ((length + 1) >> 3);
  }

  static int crc(CRC32C crc, byte[] bytes, int from, int length) {
    crc.reset();
    crc.update(bytes, from, length);
    return (int) crc.getValue();
  }
}
