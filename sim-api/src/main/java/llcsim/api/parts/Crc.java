package llcsim.api.parts;

/** The shift-and-XOR hash that CRC-2 entries call CRC. It is not {@code java.util.zip.CRC32}. */
public final class Crc {
  private static final long POLYNOMIAL = 0xEDB88320L;
  private static final int TABLED_ROUNDS = 32;

  /** The hash is linear, so that of each byte of the low half can be looked up alone. */
  private static final int[] BY_BYTE = new int[Integer.BYTES << Byte.SIZE];

  static {
    for (int i = 0; i < BY_BYTE.length; i++) {
      BY_BYTE[i] = (int) roundByRound((i & 0xFFL) << (Byte.SIZE * (i >> Byte.SIZE)), TABLED_ROUNDS);
    }
  }

  private Crc() {}

  /** Shifts the value right {@code rounds} times, XORing in the polynomial when a 1 drops out. */
  public static long hash(long value, int rounds) {
    if (rounds != TABLED_ROUNDS) {
      return roundByRound(value, rounds);
    }
    int low = (int) value;
    int hashOfLow =
        BY_BYTE[low & 0xFF]
            ^ BY_BYTE[0x100 + (low >>> 8 & 0xFF)]
            ^ BY_BYTE[0x200 + (low >>> 16 & 0xFF)]
            ^ BY_BYTE[0x300 + (low >>> 24)];
    return value >>> TABLED_ROUNDS ^ Integer.toUnsignedLong(hashOfLow);
  }

  private static long roundByRound(long value, int rounds) {
    long hash = value;
    for (int round = 0; round < rounds; round++) {
      hash = (hash >>> 1) ^ (-(hash & 1) & POLYNOMIAL);
    }
    return hash;
  }
}
