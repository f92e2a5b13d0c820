package llcsim.core.trace;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;

/** The zstd library, in a class of its own so that it is loaded only when it is used. */
final class Zstandard {
  /** A loop's records repeat over long distances. */
  private static final int WRITTEN_WINDOW_BITS = 23;

  private Zstandard() {}

  static InputStream decompress(InputStream in) throws IOException {
    try {
      return new ZstdInputStreamNoFinalizer(in).setLongMax(Compression.WINDOW_BITS);
    } catch (LinkageError e) {
      throw unavailable(e);
    }
  }

  static OutputStream compress(OutputStream out) throws IOException {
    try {
      return new ZstdOutputStreamNoFinalizer(out)
          .setChecksum(true)
          .setWindowLog(WRITTEN_WINDOW_BITS);
    } catch (LinkageError e) {
      throw unavailable(e);
    }
  }

  private static FileSystemException unavailable(LinkageError cause) {
    FileSystemException failure =
        new FileSystemException(
            null,
            null,
            "zstd's native library cannot be loaded; name a folder that may hold programs with"
                + " LLCSIM_JAVA_OPTS=-Djava.io.tmpdir=DIR");
    failure.initCause(cause);
    return failure;
  }
}
