package llcsim.core.stream;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import llcsim.core.support.BadInputException;

/**
 * A distilled trace on disk. It ends where the measured window ends.
 *
 * @param timed whether it came from instructions; if not, it came from an LLC access stream
 * @param length its instructions, or its accesses if it is not timed
 * @param warmup how many of those are not counted
 * @param requests its LLC accesses, or 0 while it is being written
 * @param wraps how often the trace had to start again
 */
public record RequestStream(
    StreamFile file, boolean timed, long length, long warmup, long requests, long wraps)
    implements AutoCloseable {
  /** Opens a stream and checks all of it. It is empty if the file is missing, cut or damaged. */
  public static Optional<RequestStream> ifIntact(Path path) {
    StreamFile file;
    try {
      file = StreamFile.open(path);
    } catch (IOException missing) {
      return Optional.empty();
    }
    try {
      Trailer end = Trailer.of(file).orElseThrow(() -> file.damagedAt(file.size()));
      new StreamReader(file).verify(file.size() - Trailer.BYTES);
      return Optional.of(
          new RequestStream(
              file, end.timed(), end.length(), end.warmup(), end.requests(), end.wraps()));
    } catch (BadInputException damaged) {
      file.close();
      return Optional.empty();
    }
  }

  /** A reader from the start. It needs no closing, and works until the stream is closed. */
  public StreamReader open() {
    return new StreamReader(file);
  }

  @Override
  public void close() {
    file.close();
  }
}
