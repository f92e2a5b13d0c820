package llcsim.core.trace;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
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
  static final int RECORDS_CHECKED = 1000;

  private static final int RECORDS_SEARCHED_FOR_A_FAULT = 1_000_000;

  private final Path path;
  private final Content content;
  private final Compression compression;
  private final Configured<TraceFormat> format;
  private final OptionalLong records;
  private final boolean timed;
  private final List<String> caveats;
  private @Nullable String sha256;

  /**
   * Checks the start and the length.
   *
   * @param compression the input's own, which the copy of a pipe does not have
   * @param records a pipe's length, if it was read to its end
   * @param sha256 the checksum of what was kept of a pipe, decompressed
   */
  TraceFile(
      Path path,
      Content content,
      Compression compression,
      Configured<TraceFormat> format,
      OptionalLong records,
      @Nullable String sha256)
      throws IOException {
    this.path = path;
    this.content = content;
    this.compression = compression;
    this.format = format;
    this.sha256 = sha256;

    try (TraceCursor start = read()) {
      timed = start.isTimed();
      if (start.skip(RECORDS_CHECKED) == 0) {
        throw new BadInputException(content.name() + ": the trace holds no " + unit());
      }
      caveats = start.caveats();
    }
    this.records = records.isPresent() ? records : countRecords();
  }

  /**
   * Checks all that is quick to check about a trace.
   *
   * @param formats the formats that it may have, or one that it must have if {@code forced}
   */
  public static TraceFile open(Path path, List<Configured<TraceFormat>> formats, boolean forced) {
    return open(
        path, formats, forced, Long.MAX_VALUE, () -> Path.of(System.getProperty("java.io.tmpdir")));
  }

  /**
   * The same, with a say in what becomes of a pipe or of standard input, which is {@code -}.
   *
   * @param records how many of a pipe's records will be read, at most
   * @param spoolFolder where to keep those until the program exits
   */
  public static TraceFile open(
      Path path,
      List<Configured<TraceFormat>> formats,
      boolean forced,
      long records,
      Supplier<Path> spoolFolder) {
    return new TraceIntake(path, formats, forced).open(records, spoolFolder);
  }

  public Path path() {
    return path;
  }

  /** What messages call it: its path, or {@code stdin}. */
  public Path name() {
    return content.name();
  }

  public Configured<TraceFormat> format() {
    return format;
  }

  public Compression compression() {
    return compression;
  }

  /** Whether it holds instructions, rather than LLC accesses. */
  public boolean isTimed() {
    return timed;
  }

  /** What a reader of its results should know, each as a sentence without the trace's name. */
  public List<String> caveats() {
    return caveats;
  }

  /** Whether it came from standard input or a pipe, so that no other process can read it. */
  public boolean isPipe() {
    return !content.file().equals(path);
  }

  /** What its records are called. */
  public String unit() {
    return timed ? "instructions" : "accesses";
  }

  /** Its length, if that is known without reading it. */
  public OptionalLong records() {
    return records;
  }

  /**
   * The checksum of the file, or of what was kept of a pipe. The first call reads the whole file.
   */
  public synchronized String sha256() {
    if (sha256 == null) {
      sha256 = Checksums.ofFiles(List.of(content.file()));
    }
    return sha256;
  }

  /** Reads it once, to its end. */
  public TraceCursor read() {
    return readAndCopy(OutputStream.nullOutputStream());
  }

  /** Reads it for a window, which it must fill. */
  public TraceCursor read(Window window) {
    return new TraceCursor(content, format, Optional.of(window), OutputStream.nullOutputStream());
  }

  /** Reads it once, and copies the decompressed bytes that its reader takes, a little ahead. */
  public TraceCursor readAndCopy(OutputStream copy) {
    return new TraceCursor(content, format, Optional.empty(), copy);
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
        cursor.skip(Math.min(whole, RECORDS_SEARCHED_FOR_A_FAULT));
      }
      throw new MalformedTraceException(
          "record " + Quantities.format(whole + 1) + " at byte " + Quantities.format(whole * size),
          "the file is cut: the record has "
              + bytes.getAsLong() % size
              + " of its "
              + size
              + " bytes"
              + (whole > RECORDS_SEARCHED_FOR_A_FAULT
                  ? " (or the record size changes on the way)"
                  : ""));
    }
    return OptionalLong.of(whole);
  }
}
