package llcsim.core.future;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import llcsim.core.config.Quantities;
import llcsim.core.support.ScratchFile;

/** An array of longs in a temporary file, outside the heap. It starts as zeros. */
final class MappedLongs {
  private static final int SEGMENT_BITS = 27;
  private static final long SEGMENT_MASK = (1L << SEGMENT_BITS) - 1;

  private final LongBuffer[] segments;
  private final FileChannel channel;
  private final long length;

  MappedLongs(Path folder, long length) throws IOException {
    this.length = length;
    if (folder.toFile().getUsableSpace() < length * Long.BYTES) {
      throw new IOException("no space for " + Quantities.format(length * Long.BYTES) + " bytes");
    }
    channel =
        FileChannel.open(
            ScratchFile.in(folder).path(),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    segments = new LongBuffer[(int) ((length + SEGMENT_MASK) >> SEGMENT_BITS)];
    for (int i = 0; i < segments.length; i++) {
      long first = (long) i << SEGMENT_BITS;
      long count = Math.min(SEGMENT_MASK + 1, length - first);
      segments[i] =
          channel
              .map(FileChannel.MapMode.READ_WRITE, first * Long.BYTES, count * Long.BYTES)
              .order(ByteOrder.nativeOrder())
              .asLongBuffer();
    }
  }

  long length() {
    return length;
  }

  long get(long index) {
    return segments[(int) (index >> SEGMENT_BITS)].get((int) (index & SEGMENT_MASK));
  }

  void set(long index, long value) {
    segments[(int) (index >> SEGMENT_BITS)].put((int) (index & SEGMENT_MASK), value);
  }

  /** Gives the disk space back now; the mapping itself would hold it until a garbage collection. */
  void discard() throws IOException {
    try (channel) {
      channel.truncate(0);
    }
  }
}
