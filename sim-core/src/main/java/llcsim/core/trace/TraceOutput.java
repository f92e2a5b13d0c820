package llcsim.core.trace;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import llcsim.core.support.BadInputException;

/**
 * Compresses a trace as it is written. It reports a failure as bad input that names the output, so
 * that it cannot be taken for a fault of the trace being read.
 */
public final class TraceOutput extends OutputStream {
  private final Path name;
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int buffered;

  /** Takes over the destination, and closes it. */
  public TraceOutput(Path name, OutputStream destination, Compression compression) {
    this.name = name;
    try {
      out = compression.compress(new BufferedOutputStream(destination, buffer.length));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void write(int value) {
    if (buffered == buffer.length) {
      drain();
    }
    buffer[buffered++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      if (buffered == buffer.length) {
        drain();
      }
      int count = Math.min(length - done, buffer.length - buffered);
      System.arraycopy(bytes, offset + done, buffer, buffered, count);
      buffered += count;
      done += count;
    }
  }

  @Override
  public void close() {
    try (out) {
      drain();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void drain() {
    try {
      out.write(buffer, 0, buffered);
    } catch (IOException e) {
      throw failure(e);
    } finally {
      buffered = 0;
    }
  }

  private BadInputException failure(IOException cause) {
    return new BadInputException(
        name + ": cannot write: " + BadInputException.reason(cause), cause);
  }
}
