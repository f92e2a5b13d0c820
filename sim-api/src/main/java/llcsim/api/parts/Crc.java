package llcsim.api.parts;

/** The shift-and-XOR hash that CRC-2 entries call CRC. It is not {@code java.util.zip.CRC32}. */
public final class Crc {
  private static final long POLYNOMIAL = 0xEDB88320L;

  private Crc() {}

  /** Shifts the value right {@code rounds} times, XORing in the polynomial when a 1 drops out. */
  public static long hash(long value, int rounds) {
    long hash = value;
    for (int round = 0; round < rounds; round++) {
      hash = (hash >>> 1) ^ (-(hash & 1) & POLYNOMIAL);
    }
    return hash;
  }
}
