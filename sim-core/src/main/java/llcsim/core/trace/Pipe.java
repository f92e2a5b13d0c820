package llcsim.core.trace;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Standard input, or a file that can be read only once. */
final class Pipe implements Source, Closeable {
  private static final Path STANDARD_INPUT = Path.of("-");

  private final Path name;
  private final InputStream raw;
  private final Compression compression;
  private InputStream content = InputStream.nullInputStream();
  private boolean handedOver;

  Pipe(Path path) throws IOException {
    name = nameOf(path);
    if (!path.equals(STANDARD_INPUT)) {
      path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    }
    // A channel's stream would try to seek.
    raw =
        new BufferedInputStream(
            path.equals(STANDARD_INPUT) ? System.in : new FileInputStream(path.toFile()));
    raw.mark(Compression.MAGIC_BYTES);
    compression = Compression.of(raw.readNBytes(Compression.MAGIC_BYTES));
    raw.reset();
  }

  /**
   * Whether a path must be read as a pipe. A descriptor's name means nothing to other processes.
   */
  static boolean is(Path path) {
    return path.equals(STANDARD_INPUT)
        || (Files.exists(path)
            && (!Files.isRegularFile(path)
                || Stream.of("/dev/stdin", "/dev/fd", "/proc/self/fd").anyMatch(path::startsWith)));
  }

  static Path nameOf(Path path) {
    return path.equals(STANDARD_INPUT) ? Path.of("stdin") : path;
  }

  @Override
  public Path name() {
    return name;
  }

  @Override
  public Compression compression() {
    return compression;
  }

  /** Copies all of it, still compressed. */
  void copyTo(OutputStream out) throws IOException {
    raw.transferTo(out);
  }

  /** The content's first bytes, which {@link #open} gives again. */
  byte[] head() throws IOException {
    InputStream decompressed = compression.decompress(raw, /* verify= */ true);
    byte[] head = FormatDetector.readHead(decompressed);
    content = new SequenceInputStream(new ByteArrayInputStream(head), decompressed);
    return head;
  }

  @Override
  public ReadAhead open(long needed) {
    handedOver = true;
    return new ReadAhead(
        sink -> {
          try (InputStream in = content) {
            sink.drain(in, () -> 0);
          }
        });
  }

  /** Once a thread reads it, that thread closes it: it may be waiting for the writer. */
  @Override
  public void close() throws IOException {
    if (!handedOver) {
      raw.close();
    }
  }
}
