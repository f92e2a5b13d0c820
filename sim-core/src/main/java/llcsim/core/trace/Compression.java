package llcsim.core.trace;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import llcsim.core.support.BadInputException;
import org.tukaani.xz.XZInputStream;

/** How a trace file is compressed, told from its first bytes and never from its name. */
enum Compression {
  NONE,
  GZIP,
  XZ;

  private static final int BUFFER_BYTES = 1 << 16;
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "28b52ffd",
          "zstd",
          "425a68",
          "bzip2",
          "504b0304",
          "zip",
          "04224d18",
          "lz4",
          "377abcaf",
          "7z");

  static Compression of(byte[] head) {
    String magic = hex(head);
    if (magic.startsWith("1f8b08")) {
      return GZIP;
    }
    return magic.startsWith("fd377a585a00") ? XZ : NONE;
  }

  /** The name of a compression that llcsim does not read, if the bytes start like one. */
  static Optional<String> unsupported(byte[] head) {
    return UNSUPPORTED.entrySet().stream()
        .filter(entry -> hex(head).startsWith(entry.getKey()))
        .map(Map.Entry::getValue)
        .findAny();
  }

  InputStream decompress(InputStream file, boolean verify) throws IOException {
    return switch (this) {
      case NONE -> file;
      case GZIP -> new GZIPInputStream(file, BUFFER_BYTES);
      case XZ ->
          new XZInputStream(
              new BufferedInputStream(file, BUFFER_BYTES), /* memoryLimit= */ -1, verify);
    };
  }

  /** Says what a failure to decompress means. */
  String explain(IOException failure) {
    if (this == NONE || failure instanceof FileSystemException) {
      return BadInputException.reason(failure);
    }
    String data = "the " + name().toLowerCase(Locale.ROOT) + " data ";
    return failure instanceof EOFException
        ? data + "ends early: the file is cut"
        : data + "is corrupt (" + failure.getMessage() + ")";
  }

  private static String hex(byte[] head) {
    return HexFormat.of().formatHex(head, 0, Math.min(head.length, 6));
  }
}
