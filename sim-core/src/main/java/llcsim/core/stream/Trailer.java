package llcsim.core.stream;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;

/**
 * The end of a stream file: the figures of its {@link RequestStream}, with a checksum.
 *
 * @param label the name of the trace that it was made from, for people
 */
public record Trailer(
    String label, boolean timed, long length, long warmup, long requests, long wraps) {
  static final int BYTES = 256;

  private static final int CHECKED_BYTES = BYTES - Integer.BYTES;
  private static final int LABEL_AT = 6 * Long.BYTES;
  private static final int LABEL_CHARS = (CHECKED_BYTES - LABEL_AT) / Character.BYTES;

  /** It is empty if the file is cut, damaged there or of another version. */
  public static Optional<Trailer> of(StreamFile file) {
    if (file.size() < BYTES) {
      return Optional.empty();
    }
    ByteBuffer bytes = ByteBuffer.allocate(BYTES);
    file.read(bytes, file.size() - BYTES);
    if (bytes.flip().getLong() != StreamFormat.MAGIC
        || bytes.getInt(CHECKED_BYTES) != checksum(bytes)) {
      return Optional.empty();
    }
    String label = bytes.slice(LABEL_AT, CHECKED_BYTES - LABEL_AT).asCharBuffer().toString();
    return Optional.of(
        new Trailer(
            label.replace("\0", ""),
            bytes.getLong() != 0,
            bytes.getLong(),
            bytes.getLong(),
            bytes.getLong(),
            bytes.getLong()));
  }

  ByteBuffer toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES);
    LongStream.of(StreamFormat.MAGIC, timed ? 1 : 0, length, warmup, requests, wraps)
        .forEach(bytes::putLong);
    bytes.asCharBuffer().put(label, 0, Math.min(label.length(), LABEL_CHARS));
    return bytes.putInt(CHECKED_BYTES, checksum(bytes)).clear();
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.slice(0, CHECKED_BYTES));
    return (int) crc.getValue();
  }
}
