package llcsim.core.trace;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Checks xz's CRC-64 with three XORs for each eight bytes, where tables need eight look-ups.
 *
 * <p>The CRC's polynomial divides x^126765 + x^32767 + x^28464 + 1, and so also its eighth power,
 * which has the same terms counted in bytes. Dividing the data by that multiple only XORs each byte
 * into three later ones, and leaves a remainder of 126,765 bytes for an ordinary CRC.
 */
final class FoldedCrc64 {
  private static final int DEGREE = 126_765;
  private static final int NEAR = DEGREE - 32_767;
  private static final int FAR = DEGREE - 28_464;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long POLYNOMIAL = 0xC96C5795D7870F42L;
  private static final long[] TABLE =
      LongStream.range(0, 256).map(FoldedCrc64::afterOneByte).toArray();

  /** The quotient so far; at least its last {@link #DEGREE} bytes are kept. */
  private final byte[] quotient = new byte[3 * DEGREE];

  private int end;

  FoldedCrc64() {
    reset();
  }

  void update(byte[] data, int offset, int length) {
    for (int done = 0; done < length; ) {
      if (end == quotient.length) {
        System.arraycopy(quotient, end - DEGREE, quotient, 0, DEGREE);
        end = DEGREE;
      }
      int count = Math.min(length - done, quotient.length - end);
      divide(data, offset + done, quotient, end, count);
      end += count;
      done += count;
    }
  }

  /** Whether the data since the last call has this CRC. */
  boolean finish(long stored) {
    // The remainder is that of the data followed by DEGREE zeros. Adding the CRC after the data
    // must leave a multiple of the polynomial.
    long crc = ~stored;
    for (int i = 0; i < DEGREE; i++) {
      int remainder =
          quotient[end + i - DEGREE]
              ^ (i < NEAR ? quotient[end + i - NEAR] : 0)
              ^ (i < FAR ? quotient[end + i - FAR] : 0);
      crc = TABLE[((int) crc ^ remainder) & 0xFF] ^ crc >>> Byte.SIZE;
    }
    reset();
    return crc == 0;
  }

  /** The CRC starts from all ones, which is the same as inverting the data's first eight bytes. */
  private void reset() {
    Arrays.fill(quotient, 0, DEGREE, (byte) 0);
    LONGS.set(quotient, 0, -1L);
    end = DEGREE;
  }

  private static long afterOneByte(long start) {
    long crc = start;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      crc = crc >>> 1 ^ (-(crc & 1) & POLYNOMIAL);
    }
    return crc;
  }

  private static void divide(byte[] data, int from, byte[] quotient, int to, int count) {
    int i = 0;
    for (; i < count - (Long.BYTES - 1); i += Long.BYTES) {
      long carried =
          (long) LONGS.get(quotient, to + i - NEAR)
              ^ (long) LONGS.get(quotient, to + i - FAR)
              ^ (long) LONGS.get(quotient, to + i - DEGREE);
      LONGS.set(quotient, to + i, (long) LONGS.get(data, from + i) ^ carried);
    }
    for (; i < count; i++) {
      quotient[to + i] =
          (byte)
              (data[from + i]
                  ^ quotient[to + i - NEAR]
                  ^ quotient[to + i - FAR]
                  ^ quotient[to + i - DEGREE]);
    }
  }
}
