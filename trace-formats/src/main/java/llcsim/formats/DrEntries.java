package llcsim.formats;

import static llcsim.formats.LittleEndian.longAt;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import llcsim.api.trace.MalformedTraceException;

/** Steps through drmemtrace's {@code trace_entry_t}: a type, a size and a pointer-sized value. */
final class DrEntries {
  static final int THREAD = 22;
  static final int PROCESS = 24;
  static final int HEADER = 25;
  static final int FOOTER = 26;
  static final int MARKER = 28;

  private static final int BYTES_64_BIT = 12;
  private static final int BYTES_32_BIT = 8;
  private static final int BUFFERED_ENTRIES = 4096;

  private final InputStream in;
  private final int entryBytes;
  private final byte[] buffer;
  private int position;
  private int limit;
  private long number;
  private int type;
  private int size;
  private long value;

  DrEntries(InputStream in, int entryBytes) {
    this.in = in;
    this.entryBytes = entryBytes;
    buffer = new byte[BUFFERED_ENTRIES * entryBytes];
  }

  /** The bytes in an entry, or 0 if the file does not start with a header and what follows one. */
  static int sizeOf(byte[] head) {
    if (head.length < 2 * BYTES_64_BIT || (longAt(head, 0) & ~(0xFFL << Integer.SIZE)) != HEADER) {
      return 0;
    }
    int afterHeader = (int) longAt(head, BYTES_32_BIT) == 0 ? BYTES_64_BIT : BYTES_32_BIT;
    int next = (int) longAt(head, afterHeader) & 0xFFFF;
    return next == THREAD || next == PROCESS || next == MARKER ? afterHeader : 0;
  }

  /** Returns false after the last entry, which must be a footer. */
  boolean next() throws IOException {
    if (position == limit) {
      position = 0;
      limit = in.readNBytes(buffer, 0, buffer.length);
      if (limit == 0 && type == FOOTER) {
        return false;
      }
    }
    number++;
    if (position + entryBytes > limit) {
      throw error(
          limit == 0
              ? "the file is cut: it does not end in drmemtrace's footer"
              : "the file is cut: the entry has %s of its %s bytes"
                  .formatted(limit - position, entryBytes));
    }
    long word = longAt(buffer, position);
    type = (int) word & 0xFFFF;
    size = (int) word >>> Short.SIZE;
    value =
        entryBytes == BYTES_32_BIT
            ? word >>> Integer.SIZE
            : longAt(buffer, position + Integer.BYTES);
    position += entryBytes;
    return true;
  }

  int type() {
    return type;
  }

  int size() {
    return size;
  }

  long value() {
    return value;
  }

  MalformedTraceException error(String cause) {
    return new MalformedTraceException(
        String.format(Locale.ROOT, "entry %,d at byte %,d", number, (number - 1) * entryBytes),
        cause);
  }
}
