package llcsim.core.trace;

import java.nio.file.Path;
import java.util.Optional;
import llcsim.core.support.Progress;

/** Where a {@link TraceCursor} gets a trace's decompressed bytes. */
interface Source {
  /** Damage to compressed data may show only a little later, so this much more is read. */
  long BYTES_CHECKED_AHEAD = 4 << 20;

  /** What messages call it. */
  Path name();

  Compression compression();

  /** Starts reading, for a reader that will need at most so many bytes. */
  ReadAhead open(long needed);

  /** What a reader of a fault or of results should know about the container. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  /** Reports how much of it has been read, if that can be told. */
  default void report(ReadAhead read, Progress progress) {}
}
