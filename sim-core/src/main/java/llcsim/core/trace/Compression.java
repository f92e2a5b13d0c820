package llcsim.core.trace;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import llcsim.core.support.BadInputException;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** How a trace file is compressed, told from its first bytes and never from its name. */
public enum Compression {
  NONE("(?!)"),
  GZIP("1f8b08"),
  XZ("fd377a585a00"),
  BZIP2("425a683[1-9](314159265359|177245385090)"),
  /** A frame, or the skippable one that pzstd puts first. */
  ZSTD("28b52ffd|5.2a4d18"),
  ZIP("504b0304|504b0506"),
  LZ4("04224d18"),
  SNAPPY("ff060000734e61507059");

  static final int MAGIC_BYTES = 10;

  /** A decoder may keep 2 to this power of bytes. {@code xz -9} needs 2^26. */
  static final int WINDOW_BITS = 30;

  private static final int BUFFER_BYTES = 1 << 16;

  private final String magic;

  Compression(String magic) {
    this.magic = magic;
  }

  /** Its usual name. */
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Compression of(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, MAGIC_BYTES));
    return Arrays.stream(values())
        .filter(candidate -> Pattern.compile(candidate.magic).matcher(start).lookingAt())
        .findFirst()
        .orElse(NONE);
  }

  /** Reads every member, stream or frame, and fails on anything else that follows them. */
  InputStream decompress(InputStream file, boolean verify) throws IOException {
    InputStream in = this == NONE ? file : new BufferedInputStream(file, BUFFER_BYTES);
    return switch (this) {
      case NONE -> in;
      case XZ -> new XZInputStream(in, memoryLimitInKb(), verify);
      case ZSTD -> Zstandard.decompress(in);
      case GZIP, BZIP2, LZ4, SNAPPY -> CommonsCodecs.decompress(this, in);
      case ZIP -> throw new ZipException("a zip can be read only from a file");
    };
  }

  OutputStream compress(OutputStream out) throws IOException {
    return switch (this) {
      case NONE -> out;
      case GZIP -> new GZIPOutputStream(out, BUFFER_BYTES);
      // On traces, the higher presets take many times as long.
      case XZ -> new XZOutputStream(out, new LZMA2Options(3));
      case ZSTD -> Zstandard.compress(out);
      case BZIP2 -> CommonsCodecs.compressWithBzip2(out);
      case ZIP, LZ4, SNAPPY -> throw new IOException("llcsim does not write " + title());
    };
  }

  /** Says what a failure to decompress means. */
  String explain(IOException failure) {
    if (this == NONE || failure instanceof FileSystemException) {
      return BadInputException.reason(failure);
    }
    String data = "the " + title() + " data ";
    String detail = BadInputException.reason(failure);
    // The libraries tell these cases apart only in words.
    String words = detail.toLowerCase(Locale.ROOT);
    if (failure instanceof EOFException
        || words.matches(".*(truncated|premature end|unexpected end).*")) {
      return data + "ends early: the file is cut";
    }
    if (failure instanceof MemoryLimitException || words.contains("too much memory")) {
      return data
          + "needs more memory than llcsim allows a decoder: 1 GB, and for xz no more than Java's heap";
    }
    return words.matches(".*(garbage|unexpected data|unknown frame|not in the xz format).*")
        ? data + "is followed by other bytes: the file is corrupt"
        : data + "is corrupt (" + detail + ")";
  }

  static int memoryLimitInKb() {
    // The decoder's own tables come on top of the window.
    return (int)
        (Math.min((1L << WINDOW_BITS) + (1 << 20), Runtime.getRuntime().maxMemory()) >> 10);
  }
}
