package llcsim.core.stream;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import llcsim.core.support.BadInputException;

/**
 * An open stream file, shared by its readers, which may follow its writer. It stays readable if the
 * cache drops the file meanwhile.
 */
public final class StreamFile implements AutoCloseable {
  private final Path path;
  private final FileChannel channel;
  private long size;
  private boolean growing;

  private StreamFile(Path path, FileChannel channel, boolean growing) throws IOException {
    this.path = path;
    this.channel = channel;
    this.growing = growing;
    size = channel.size();
  }

  public static StreamFile open(Path path) throws IOException {
    return new StreamFile(path, FileChannel.open(path), false);
  }

  public static StreamFile create(Path path) throws IOException {
    return new StreamFile(
        path,
        FileChannel.open(
            path,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE),
        true);
  }

  public synchronized long size() {
    return size;
  }

  /** A reader that still waits for more fails. */
  @Override
  public void close() {
    complete();
    try {
      channel.close();
    } catch (IOException e) {
      throw BadInputException.of(path, e);
    }
  }

  void append(ByteBuffer bytes) {
    long end = size();
    try {
      while (bytes.hasRemaining()) {
        end += channel.write(bytes, end);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    grownTo(end);
  }

  synchronized void complete() {
    growing = false;
    notifyAll();
  }

  /** Fills the buffer from a position, after waiting for the writer if need be. */
  void read(ByteBuffer buffer, long position) {
    try {
      awaitSize(position + buffer.remaining());
      for (long next = position; buffer.hasRemaining(); ) {
        int read = position < 0 ? -1 : channel.read(buffer, next);
        if (read < 0) {
          throw damagedAt(next);
        }
        next += read;
      }
    } catch (IOException e) {
      throw BadInputException.of(path, e);
    }
  }

  BadInputException damagedAt(long position) {
    return new BadInputException(
        path
            + ": the cached stream is damaged near byte "
            + position
            + "; run again to rebuild it");
  }

  private synchronized void grownTo(long end) {
    size = end;
    notifyAll();
  }

  private synchronized void awaitSize(long needed) throws InterruptedIOException {
    try {
      while (growing && size < needed) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
