package llcsim.core.distil;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Checksums;
import llcsim.core.trace.TraceFile;

/**
 * The traces' checksums. They are remembered in the cache folder for as long as a file's inode,
 * size and change time stay the same, so that a cached run does not read gigabytes to find its
 * streams.
 */
final class TraceChecksums {
  static final String SUFFIX = ".sha256";

  /** A file changed more recently could change again without a new time. */
  private static final Duration SETTLED = Duration.ofSeconds(3);

  /** The checksum, then the checksum of that, which shows damage. */
  private static final int HEX_DIGITS = 64;

  private final Path folder;
  private final Map<TraceFile, Known> known = new ConcurrentHashMap<>();

  private record Known(String sha256, Map<String, Object> stamp) {}

  TraceChecksums(Path folder) {
    this.folder = folder;
  }

  String of(TraceFile trace) {
    // Not computeIfAbsent: reading a long file would hold up other traces' threads.
    Known found = known.get(trace);
    if (found == null) {
      found = find(trace);
      known.putIfAbsent(trace, found);
    }
    return found.sha256();
  }

  /** Refuses a trace that is no longer what its checksum was taken from. */
  void checkUnchanged(TraceFile trace) {
    if (!stampOf(trace).equals(requireNonNull(known.get(trace)).stamp())) {
      throw new BadInputException(
          trace.path() + ": the file changed while it was being read; run again");
    }
  }

  private Known find(TraceFile trace) {
    Map<String, Object> stamp = stampOf(trace);
    if (!(stamp.get("ctime") instanceof FileTime changed)
        || changed.toInstant().plus(SETTLED).isAfter(Instant.now())) {
      return new Known(trace.sha256(), stamp);
    }
    Path note =
        folder.resolve(Checksums.ofText(trace.path().toAbsolutePath() + " " + stamp) + SUFFIX);
    return new Known(recall(note).orElseGet(() -> remember(note, trace.sha256())), stamp);
  }

  private static Optional<String> recall(Path note) {
    try {
      String text = Files.readString(note);
      String sha256 = text.substring(0, Math.min(text.length(), HEX_DIGITS));
      return Optional.of(sha256).filter(value -> text.equals(value + Checksums.ofText(value)));
    } catch (IOException notThere) {
      return Optional.empty();
    }
  }

  private static String remember(Path note, String sha256) {
    try {
      Files.writeString(note, sha256 + Checksums.ofText(sha256));
    } catch (IOException costsOnlyTime) {
      // The next run reads the trace again.
    }
    return sha256;
  }

  /** Empty for a pipe, and where the file system keeps no change times. */
  private static Map<String, Object> stampOf(TraceFile trace) {
    try {
      return trace.isPipe()
          ? Map.of()
          : new TreeMap<>(
              Files.readAttributes(trace.path(), "unix:ino,size,ctime,lastModifiedTime"));
    } catch (UnsupportedOperationException notUnix) {
      return Map.of();
    } catch (IOException e) {
      throw BadInputException.of(trace.path(), e);
    }
  }
}
