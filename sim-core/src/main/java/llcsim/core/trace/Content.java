package llcsim.core.trace;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import llcsim.api.trace.MalformedTraceException;
import llcsim.core.config.Quantities;
import org.tukaani.xz.SeekableFileInputStream;
import org.tukaani.xz.SeekableXZInputStream;
import org.tukaani.xz.XZIOException;

/**
 * What a file holds once it is decompressed.
 *
 * @param length its bytes, if that is known without reading it
 * @param firstChecksum how many bytes come before the first checksum, or 0 if that is not known
 */
record Content(Path file, Compression compression, OptionalLong length, long firstChecksum) {
  /** Damage to xz data may show only a little later, so this much more is read. */
  private static final long XZ_BYTES_CHECKED = 4 << 20;

  /** Only the checksum at its end shows damage to gzip data, so it is read on much further. */
  private static final long GZIP_BYTES_CHECKED = 512 << 20;

  static Content of(Path file, Compression compression) throws IOException {
    return switch (compression) {
      case NONE -> new Content(file, compression, OptionalLong.of(Files.size(file)), 0);
      case GZIP -> new Content(file, compression, OptionalLong.empty(), 0);
      case XZ -> fromXzIndex(file);
    };
  }

  /** Starts reading, for a reader that will need at most so many bytes. */
  ReadAhead open(long needed) {
    // Computing a checksum takes a third of the time, and is of no use if its place is not reached.
    return new ReadAhead(file, compression, needed >= firstChecksum - 2 * XZ_BYTES_CHECKED);
  }

  /** How far to read on, to see damage in so many bytes that were used. */
  long bytesToCheckAfter(long used) {
    return switch (compression) {
      case NONE -> 0;
      case GZIP -> Math.max(GZIP_BYTES_CHECKED, used);
      case XZ -> XZ_BYTES_CHECKED;
    };
  }

  private static Content fromXzIndex(Path file) throws IOException {
    try (SeekableFileInputStream in = new SeekableFileInputStream(file.toFile());
        SeekableXZInputStream xz = new SeekableXZInputStream(in)) {
      return new Content(file, Compression.XZ, OptionalLong.of(xz.length()), xz.getBlockSize(0));
    } catch (XZIOException | EOFException e) {
      throw new MalformedTraceException(
          "byte " + Quantities.format(Files.size(file)),
          "the xz file does not end in a valid index: it is cut or corrupt");
    }
  }
}
