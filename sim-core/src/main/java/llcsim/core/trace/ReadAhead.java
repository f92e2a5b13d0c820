package llcsim.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Reads and decompresses a file on a thread of its own, which takes as long as simulating it. */
final class ReadAhead extends InputStream {
  private static final int BUFFERS = 8;
  private static final int BUFFER_BYTES = 1 << 19;

  private final BlockingQueue<Buffer> empty = new ArrayBlockingQueue<>(BUFFERS);
  private final BlockingQueue<Buffer> full = new ArrayBlockingQueue<>(BUFFERS);
  private final Thread thread;
  private Buffer current = new Buffer(0);
  private Buffer filling = new Buffer(BUFFER_BYTES);
  private int buffers = 1;
  private OutputStream copy = OutputStream.nullOutputStream();
  private int position;
  private long delivered;

  /** Opens a trace's content, hands it to {@link #drain}, and closes it. */
  interface Producer {
    void produce(ReadAhead sink) throws IOException, InterruptedException;
  }

  /** Tells how many of a file's own bytes have been used. */
  interface FilePosition {
    long get() throws IOException;
  }

  ReadAhead(Producer producer) {

    thread = new Thread(() -> produce(producer), "read-ahead");
    thread.setDaemon(true);
    thread.start();
  }

  /** Copies each byte that is read from now on. */
  ReadAhead copyingTo(OutputStream out) {
    copy = out;
    return this;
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
    if (!advance()) {
      return -1;
    }
    copy.write(current.bytes[position]);
    return current.bytes[position++] & 0xFF;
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
    copy.write(into, offset, count);
    position += count;
    return count;
  }

  /** Reads on and drops so many bytes, only to meet any fault in them. */
  void check(long bytes) throws IOException {
    for (long end = delivered() + bytes; delivered() < end && advance(); ) {
      position = current.length;
    }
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
      // More buffers come only with use, so that a look at a trace's start decodes little.
      if (current.length > 0) {
        empty.add(current);
        if (buffers < BUFFERS) {
          empty.add(new Buffer(BUFFER_BYTES));
          buffers++;
        }
      }
      try {
        current = full.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
    return true;
  }

  /** Fills buffers until the content ends. Only the producer calls it. */
  void drain(InputStream in, FilePosition used) throws IOException, InterruptedException {
    while (filling.fill(in)) {
      filling.filePosition = used.get();
      full.put(filling);
      filling = empty.take();
    }
    filling.last = true;
  }

  private void produce(Producer producer) {
    try {
      producer.produce(this);
    } catch (InterruptedException closed) {
      return;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      filling.failure = e;
    }
    handOverLast(filling);
  }

  private void handOverLast(Buffer buffer) {
    try {
      full.put(buffer);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Buffer {
    final byte[] bytes;
    int length;
    long filePosition;
    boolean last;
    @Nullable Throwable failure;

    Buffer(int size) {
      bytes = new byte[size];
    }

    /** Returns false if the content ended. */
    boolean fill(InputStream in) throws IOException {
      length = 0;
      length = in.readNBytes(bytes, 0, bytes.length);
      return length == bytes.length;
    }
  }
}
