package llcsim.core.stream;

import java.nio.file.Path;
import java.util.Optional;
import llcsim.core.support.BadInputException;

/**
 * A distilled trace on disk. It ends where the measured window ends.
 *
 * @param timed whether it came from instructions; if not, it came from an LLC access stream
 * @param length its instructions, or its accesses if it is not timed
 * @param warmup how many of those are not counted
 * @param requests its LLC accesses
 * @param wraps how often the trace had to start again
 */
public record RequestStream(
    Path file, boolean timed, long length, long warmup, long requests, long wraps) {

  /** Reads a stream's figures. It is empty if the file is missing, cut or damaged. */
  public static Optional<RequestStream> ifIntact(Path file) {
    try (StreamReader reader = new StreamReader(file)) {
      return reader.verify();
    } catch (BadInputException missingOrDamaged) {
      return Optional.empty();
    }
  }

  public StreamReader open() {
    return new StreamReader(file);
  }
}
