package llcsim.core.trace;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.tukaani.xz.CorruptedInputException;
import org.tukaani.xz.SeekableFileInputStream;
import org.tukaani.xz.SeekableXZInputStream;
import org.tukaani.xz.XZ;

/**
 * Decodes an xz file and checks each block's CRC-64 itself, because the library's check takes
 * longer than its decoding.
 */
final class XzContent extends InputStream {
  /** Ending a block costs as much as the library's check of this many bytes. */
  private static final int SMALL_BLOCK = 1 << 19;

  private final SeekableFileInputStream checks;
  private final SeekableXZInputStream xz;
  private final FoldedCrc64 crc = new FoldedCrc64();
  private int block = -1;
  private long leftInBlock;

  /** The file is one that {@link #suits}. */
  XzContent(Path file, int memoryLimitInKb) throws IOException {
    checks = new SeekableFileInputStream(file.toFile());
    try {
      xz = new SeekableXZInputStream(checks, memoryLimitInKb, /* verifyCheck= */ false);
    } catch (IOException e) {
      checks.close();
      throw e;
    }
  }

  /**
   * Whether a file has only CRC-64s, on blocks that are not small. The other checks are fast as
   * they are.
   */
  static boolean suits(SeekableXZInputStream index) {
    return index.getCheckTypes() == 1 << XZ.CHECK_CRC64
        && index.length() > (long) index.getBlockCount() * SMALL_BLOCK;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (leftInBlock == 0 && block + 1 < xz.getBlockCount()) {
      leftInBlock = xz.getBlockSize(++block);
    }
    if (leftInBlock == 0 || length == 0) {
      return xz.read(into, offset, length);
    }
    int count = xz.read(into, offset, (int) Math.min(length, leftInBlock));
    if (count < 0) {
      throw new CorruptedInputException("a block is shorter than the index says");
    }
    crc.update(into, offset, count);
    leftInBlock -= count;
    if (leftInBlock == 0 && !crc.finish(storedCrc())) {
      throw new CorruptedInputException("the CRC-64 of block " + (block + 1) + " does not match");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    xz.close();
  }

  /** A block ends in its check. */
  private long storedCrc() throws IOException {
    long resumeAt = checks.position();
    checks.seek(xz.getBlockCompPos(block) + xz.getBlockCompSize(block) - Long.BYTES);
    long stored = Long.reverseBytes(new DataInputStream(checks).readLong());
    checks.seek(resumeAt);
    return stored;
  }
}
