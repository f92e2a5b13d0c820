package llcsim.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceFormat;
import llcsim.core.plugin.Configured;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Checksums;
import llcsim.core.support.ScratchFile;

/** Finds a trace's compression and format, and keeps what is needed of a pipe in a file. */
final class TraceIntake {
  private final Path path;
  private final Path name;
  private final FormatDetector detector;
  private Compression compression = Compression.NONE;

  TraceIntake(Path path, List<Configured<TraceFormat>> formats, boolean forced) {
    this.path = path;
    name = Pipe.nameOf(path);
    detector = new FormatDetector(name, formats, forced);
  }

  TraceFile open(long records, Supplier<Path> spoolFolder) {
    if (name.equals(path) && Files.isDirectory(path)) {
      throw new BadInputException(path + ": a folder, not a trace file");
    }
    try {
      return Pipe.is(path) ? spool(records, spoolFolder) : openFile(path);
    } catch (MalformedTraceException e) {
      throw BadInputException.of(name, e);
    } catch (IOException e) {
      throw new BadInputException(
          name
              + ": "
              + (compression == Compression.NONE ? "" : "at its start: ")
              + compression.explain(e),
          e);
    }
  }

  private TraceFile openFile(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      compression = Compression.of(in.readNBytes(Compression.MAGIC_BYTES));
    }
    Content content = Content.of(name, file, compression);
    Configured<TraceFormat> format = detector.detect(content.head(), content);
    return new TraceFile(path, content, compression, format, OptionalLong.empty(), null);
  }

  private TraceFile spool(long records, Supplier<Path> folder) throws IOException {
    try (Pipe pipe = new Pipe(path)) {
      compression = pipe.compression();
      if (compression == Compression.ZIP) {
        // Its directory comes last, so all of it is needed.
        Path file = ScratchFile.in(folder.get()).path();
        try (OutputStream out = create(file, Compression.NONE)) {
          pipe.copyTo(out);
        }
        return openFile(file);
      }
      Configured<TraceFormat> format = detector.detect(pipe.head(), pipe);
      return spool(pipe, format, Math.max(records, TraceFile.RECORDS_CHECKED), folder.get());
    }
  }

  /** Keeps the bytes that a reader takes for so many records, which another will take again. */
  private TraceFile spool(Pipe pipe, Configured<TraceFormat> format, long needed, Path folder)
      throws IOException {
    Path file = ScratchFile.in(folder).path();

    MessageDigest digest = Checksums.sha256();
    long found;
    try (OutputStream out = new DigestOutputStream(create(file, Compression.ZSTD), digest);
        TraceCursor cursor = new TraceCursor(pipe, format, Optional.empty(), out)) {
      found = cursor.skip(needed);
      cursor.finish();
    }
    return new TraceFile(
        path,
        Content.of(name, file, Compression.ZSTD),
        compression,
        format,
        found < needed ? OptionalLong.of(found) : OptionalLong.empty(),
        HexFormat.of().formatHex(digest.digest()));
  }

  private static OutputStream create(Path file, Compression compression) {
    try {
      return new TraceOutput(file, Files.newOutputStream(file), compression);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
