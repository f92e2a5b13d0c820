package llcsim.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Reads and decompresses a file on a thread of its own, which takes as long as simulating it. */
final class ReadAhead extends InputStream {
  private static final int BUFFERS = 16;
  private static final int BUFFER_BYTES = 1 << 18;

  private final BlockingQueue<Buffer> empty = new ArrayBlockingQueue<>(BUFFERS);
  private final BlockingQueue<Buffer> full = new ArrayBlockingQueue<>(BUFFERS);
  private final Thread thread;
  private Buffer current = new Buffer();
  private int position;
  private long delivered;

  ReadAhead(Path file, Compression compression, boolean verify) {
    // Each side starts with one buffer in hand, so either queue has room for them all.
    for (int i = 0; i < BUFFERS - 2; i++) {
      empty.add(new Buffer());
    }
    thread = new Thread(() -> produce(file, compression, verify), "read-ahead");
    thread.setDaemon(true);
    thread.start();
  }

  /** How many of the file's own bytes have been used. */
  long filePosition() {
    return current.filePosition;
  }

  /** How many bytes of content have been handed out. */
  long delivered() {
    return delivered + position;
  }

  /** Goes back to the start, and returns true, if all the content is still at hand. */
  boolean rewind() {
    boolean atHand = delivered == 0 && current.last;
    position = atHand ? 0 : position;
    return atHand;
  }

  @Override
  public int read() throws IOException {
    return advance() ? current.bytes[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!advance()) {
      return -1;
    }
    int count = Math.min(length, current.length - position);
    System.arraycopy(current.bytes, position, into, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private boolean advance() throws IOException {
    while (position == current.length) {
      if (current.failure instanceof Error error) {
        throw error;
      }
      if (current.failure != null) {
        throw current.failure instanceof IOException failure
            ? failure
            : new IOException(current.failure);
      }
      if (current.last) {
        return false;
      }
      delivered += position;
      position = 0;
      empty.add(current);
      try {
        current = full.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
    return true;
  }

  private void produce(Path file, Compression compression, boolean verify) {
    Buffer buffer = new Buffer();
    try (FileChannel channel = FileChannel.open(file);
        InputStream in = compression.decompress(Channels.newInputStream(channel), verify)) {
      while (buffer.fill(in)) {
        buffer.filePosition = channel.position();
        full.put(buffer);
        buffer = empty.take();
      }
      buffer.last = true;
    } catch (InterruptedException closed) {
      return;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      buffer.failure = e;
    }
    handOverLast(buffer);
  }

  private void handOverLast(Buffer buffer) {
    try {
      full.put(buffer);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Buffer {
    final byte[] bytes = new byte[BUFFER_BYTES];
    int length;
    long filePosition;
    boolean last;
    @Nullable Throwable failure;

    /** Returns false if the content ended. */
    boolean fill(InputStream in) throws IOException {
      length = 0;
      length = in.readNBytes(bytes, 0, bytes.length);
      return length == bytes.length;
    }
  }
}
