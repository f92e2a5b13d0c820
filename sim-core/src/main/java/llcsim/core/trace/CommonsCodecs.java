package llcsim.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorInputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyDialect;

/** Commons Compress, in a class of its own so that it is loaded only when it is used. */
final class CommonsCodecs {
  private static final int SNAPPY_BLOCK_BYTES = 1 << 16;

  private CommonsCodecs() {}

  static InputStream decompress(Compression compression, InputStream in) throws IOException {
    return switch (compression) {
      case BZIP2 -> new BZip2CompressorInputStream(in, /* decompressConcatenated= */ true);
      case LZ4 -> new FramedLZ4CompressorInputStream(in, /* decompressConcatenated= */ true);
      case SNAPPY ->
          new FramedSnappyCompressorInputStream(
              in, SNAPPY_BLOCK_BYTES, FramedSnappyDialect.STANDARD);
      // The JDK's own takes a damaged member after the first for the end of the file.
      default ->
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
    };
  }

  static OutputStream compressWithBzip2(OutputStream out) throws IOException {
    return new BZip2CompressorOutputStream(out);
  }
}
