package llcsim.core.stream;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/**
 * The layout of a request stream on disk: chunks of events, each with its length and CRC, then a
 * trailer with the {@link RequestStream} figures. An event is a header byte and numbers; times, PCs
 * and addresses are differences from the event before.
 *
 * <p>A number is little-endian, above three bits that give its bytes less one, so it is read
 * without a loop. If all three are set, its 8 plain bytes follow instead.
 */
public final class StreamFormat {
  /** A request can delay only this many of the requests after it. A power of two. */
  public static final int REACH = 1 << 13;

  /** "llcsim" and the format's version. */
  static final long MAGIC = 0x6C6C6373696D_0002L;

  static final int CHUNK_BYTES = 1 << 16;
  static final int CHUNK_HEADER_BYTES = 2 * Integer.BYTES;
  static final int MAX_EVENT_BYTES = 64;

  static final int LENGTH_BITS = 3;
  static final int PLAIN = 7;
  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  static final int EVENT_MASK = 7;
  static final int TYPE_SHIFT = 3;
  static final int ORIGIN_SHIFT = 5;

  private StreamFormat() {}

  static int crc(CRC32C crc, byte[] bytes, int from, int length) {
    crc.reset();
    crc.update(bytes, from, length);
    return (int) crc.getValue();
  }
}
