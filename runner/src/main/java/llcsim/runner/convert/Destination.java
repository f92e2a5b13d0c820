package llcsim.runner.convert;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import llcsim.core.support.BadInputException;
import llcsim.core.support.ScratchFile;
import llcsim.core.trace.Compression;
import llcsim.core.trace.TraceOutput;
import org.jspecify.annotations.Nullable;

/** Where {@code convert} writes: standard output, or a file that appears only when it is whole. */
public final class Destination {
  private static final Path STANDARD_OUTPUT = Path.of("-");

  private final Path path;
  private final Compression compression;
  private final boolean replace;

  /**
   * Refuses, before any work, a place that cannot or must not be written.
   *
   * @param compression its name, or null to go by the file's extension
   */
  public Destination(Path path, Path input, @Nullable String compression, boolean replace) {
    this.path = path;
    this.replace = replace;
    this.compression = compression == null ? byExtension() : byName(compression);
    if (!isStandardOutput()) {
      check(input.equals(STANDARD_OUTPUT) ? Path.of("/dev/stdin") : input);
    }
  }

  public boolean isStandardOutput() {
    return path.equals(STANDARD_OUTPUT);
  }

  /** Runs a writer, and returns its result once all that it wrote is in place. */
  <T> T write(Function<TraceOutput, T> writer) {
    if (isStandardOutput()) {
      return write(new FileOutputStream(FileDescriptor.out), writer);
    }
    ScratchFile.removeAbandoned(folder().toAbsolutePath());
    try (ScratchFile scratch = ScratchFile.in(folder())) {
      T result = write(Files.newOutputStream(scratch.path()), writer);
      try (FileChannel written = FileChannel.open(scratch.path(), StandardOpenOption.WRITE)) {
        written.force(true);
      }
      if (replace) {
        scratch.moveTo(path);
      } else {
        Files.move(scratch.path(), path);
      }
      return result;
    } catch (IOException e) {
      throw BadInputException.of(path, e);
    }
  }

  private <T> T write(OutputStream to, Function<TraceOutput, T> writer) {
    try (TraceOutput out = new TraceOutput(path, to, compression)) {
      return writer.apply(out);
    }
  }

  private Path folder() {
    return path.resolveSibling("");
  }

  private void check(Path input) {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      if (!Files.isDirectory(folder())) {
        throw refusal("its folder does not exist");
      }
      return;
    }
    try {
      if (!Files.isRegularFile(path)
          || path.startsWith("/dev/stdout")
          || path.startsWith("/dev/fd")) {
        throw refusal("not a regular file; give a file's name, or - for standard output");
      }
      if (Files.exists(input) && Files.isSameFile(path, input)) {
        throw refusal("the output would replace the input; give it another name");
      }
    } catch (IOException e) {
      throw BadInputException.of(path, e);
    }
    if (!replace) {
      throw refusal("the file exists; give --force to replace it");
    }
  }

  private Compression byExtension() {
    String name = path.toString().toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    if (List.of("zip", "lz4", "sz", "7z", "lzma", "tar", "tgz").contains(extension)) {
      throw refusal("llcsim does not write " + extension + "; use .zst, .xz, .gz or .bz2");
    }
    return named(extension).orElse(Compression.NONE);
  }

  private static Compression byName(String name) {
    return named(name.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new BadInputException(
                    "--compression must be raw, gz, xz, zst or bz2, not '" + name + "'"));
  }

  private static Optional<Compression> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "raw", "none" -> Compression.NONE;
          case "gz", "gzip" -> Compression.GZIP;
          case "xz" -> Compression.XZ;
          case "zst", "zstd" -> Compression.ZSTD;
          case "bz2", "bzip2" -> Compression.BZIP2;
          default -> null;
        });
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(path + ": " + cause);
  }
}
