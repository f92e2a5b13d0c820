package llcsim.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceFormat;
import llcsim.core.config.Quantities;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Configured;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Checksums;
import org.jspecify.annotations.Nullable;

/** A trace whose compression and format are known, and whose start has been checked. */
public final class TraceFile {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int RECORDS_CHECKED = 1000;

  private final Path path;
  private final Content content;
  private final Configured<TraceFormat> format;
  private final OptionalLong records;
  private final boolean timed;
  private @Nullable String sha256;

  private TraceFile(Path path, Compression compression, Configured<TraceFormat> format)
      throws IOException {
    this.path = path;
    content = Content.of(path, compression);
    this.format = format;
    try (TraceCursor start = new TraceCursor(content, format, Optional.empty())) {
      timed = start.isTimed();
      if (start.skip(RECORDS_CHECKED) == 0) {
        throw new BadInputException(path + ": the trace holds no " + unit());
      }
    }
    records = countRecords();
  }

  /**
   * Checks all that is quick to check about a trace.
   *
   * @param formats the formats that it may have, or one that it must have if {@code forced}
   */
  public static TraceFile open(Path path, List<Configured<TraceFormat>> formats, boolean forced) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new BadInputException(
          path
              + (Files.isDirectory(path)
                  ? ": a folder, not a trace file"
                  : ": a trace must be a regular file, not a pipe or device"));
    }
    Compression compression = Compression.NONE;
    try {
      compression = Compression.of(head(path, compression));
      byte[] head = head(path, compression);
      if (head.length == 0) {
        throw new BadInputException(path + ": the trace is empty");
      }
      return new TraceFile(
          path, compression, forced ? formats.get(0) : FormatDetector.detect(path, head, formats));
    } catch (MalformedTraceException e) {
      throw BadInputException.of(path, e);
    } catch (IOException e) {
      throw new BadInputException(
          path
              + ": "
              + (compression == Compression.NONE ? "" : "at its start: ")
              + compression.explain(e),
          e);
    }
  }

  public Path path() {
    return path;
  }

  public Configured<TraceFormat> format() {
    return format;
  }

  /** Whether it holds instructions, rather than LLC accesses. */
  public boolean isTimed() {
    return timed;
  }

  /** What a reader of its results should know, each as a sentence without the trace's name. */
  public List<String> caveats() {
    return List.of();
  }

  /** Whether it came from standard input or a pipe, so that no other process can read it. */
  public boolean isPipe() {
    return false;
  }

  /** What its records are called. */
  public String unit() {
    return timed ? "instructions" : "accesses";
  }

  /** Its length, if that is known without reading it. */
  public OptionalLong records() {
    return records;
  }

  /** The file's checksum. The first call reads the whole file. */
  public synchronized String sha256() {
    if (sha256 == null) {
      sha256 = Checksums.ofFiles(List.of(path));
    }
    return sha256;
  }

  /** Reads it once, to its end. */
  public TraceCursor read() {
    return new TraceCursor(content, format, Optional.empty());
  }

  /** Reads it for a window, which it must fill. */
  public TraceCursor read(Window window) {
    return new TraceCursor(content, format, Optional.of(window));
  }

  private OptionalLong countRecords() throws IOException {
    OptionalLong bytes = content.length();
    int size = format.provider().recordSize().orElse(0);
    if (bytes.isEmpty() || size < 1) {
      return OptionalLong.empty();
    }
    long whole = bytes.getAsLong() / size;
    if (bytes.getAsLong() % size != 0) {
      // A wrong record on the way explains an odd length better than a cut does.
      try (TraceCursor cursor = read()) {
        cursor.skip(Math.min(whole, 1_000_000));
      }
      throw new MalformedTraceException(
          "record " + Quantities.format(whole + 1) + " at byte " + Quantities.format(whole * size),
          "the file is cut: the record has "
              + bytes.getAsLong() % size
              + " of its "
              + size
              + " bytes");
    }
    return OptionalLong.of(whole);
  }

  private static byte[] head(Path path, Compression compression) throws IOException {
    try (InputStream file = Files.newInputStream(path);
        InputStream in = compression.decompress(file, /* verify= */ true)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }
}
