package llcsim.core.trace;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import llcsim.api.trace.MalformedTraceException;
import llcsim.core.config.Quantities;
import llcsim.core.support.Progress;
import org.tukaani.xz.SeekableFileInputStream;
import org.tukaani.xz.SeekableXZInputStream;
import org.tukaani.xz.XZIOException;

/**
 * What a file holds once it is decompressed.
 *
 * @param length its bytes, if that is known without reading it
 * @param firstChecksum how many bytes come before the first checksum, or 0 if that is not known
 * @param ownCheck whether {@link XzContent} can check it
 */
record Content(
    Path name,
    Path file,
    Compression compression,
    OptionalLong length,
    long firstChecksum,
    boolean ownCheck,
    Optional<String> caveat)
    implements Source {

  static Content of(Path name, Path file, Compression compression) throws IOException {
    OptionalLong length = OptionalLong.empty();
    long firstChecksum = 0;
    boolean ownCheck = false;
    Optional<String> caveat = Optional.empty();
    if (compression == Compression.NONE) {
      length = OptionalLong.of(Files.size(file));
    } else if (compression == Compression.ZIP) {
      try (ZipContent zip = new ZipContent(file)) {
        length = OptionalLong.of(zip.length());
        caveat = zip.caveat();
      }
    } else if (compression == Compression.XZ) {
      try (SeekableFileInputStream in = new SeekableFileInputStream(file.toFile());
          SeekableXZInputStream xz = new SeekableXZInputStream(in)) {
        length = OptionalLong.of(xz.length());
        firstChecksum = xz.getBlockCount() == 0 ? 0 : xz.getBlockSize(0);
        ownCheck = XzContent.suits(xz);
      } catch (XZIOException | EOFException e) {
        throw new MalformedTraceException(
            "byte " + Quantities.format(Files.size(file)),
            "the xz file does not end in a valid index: it is cut or corrupt, or other bytes follow it");
      }
    }
    return new Content(name, file, compression, length, firstChecksum, ownCheck, caveat);
  }

  /** The content's first bytes. */
  byte[] head() throws IOException {
    try (FileChannel channel = FileChannel.open(file);
        InputStream in = decompress(channel, /* verify= */ true)) {
      return FormatDetector.readHead(in);
    }
  }

  @Override
  public ReadAhead open(long needed) {
    // A checksum is of no use if its place is not reached.
    boolean verify = needed >= firstChecksum - 2 * BYTES_CHECKED_AHEAD;
    return new ReadAhead(
        sink -> {
          try (FileChannel channel = FileChannel.open(file);
              InputStream in = decompress(channel, verify)) {
            sink.drain(in, channel::position);
          }
        });
  }

  @Override
  public void report(ReadAhead read, Progress progress) {
    if (length.isPresent()) {
      progress.set(read.delivered(), length.getAsLong());
    } else {
      progress.set(read.filePosition(), file.toFile().length());
    }
  }

  private InputStream decompress(FileChannel channel, boolean verify) throws IOException {
    if (verify && ownCheck) {
      return new XzContent(file, Compression.memoryLimitInKb());
    }
    return compression == Compression.ZIP
        ? new ZipContent(file)
        : compression.decompress(Channels.newInputStream(channel), verify);
  }
}
