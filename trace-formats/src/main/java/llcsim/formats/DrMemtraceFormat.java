package llcsim.formats;

import static llcsim.formats.LittleEndian.longAt;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import llcsim.api.Settings;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/** DynamoRIO's drmemtrace, after its post-processing. */
public final class DrMemtraceFormat implements TraceFormat {
  private static final int RAW_TYPE_SHIFT = 61;

  @Override
  public String name() {
    return "drmemtrace";
  }

  @Override
  public String description() {
    return "DynamoRIO drmemtrace, from its trace folder";
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return isFromDynamoRio(head);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    PushbackInputStream in = new PushbackInputStream(content, 3 * Long.BYTES);
    byte[] start = in.readNBytes(3 * Long.BYTES);
    in.unread(start);
    int entryBytes = DrEntries.sizeOf(start);
    if (entryBytes == 0) {
      throw new MalformedTraceException(
          "byte 0",
          isRaw(start)
              ? "a file of drmemtrace's raw folder; run 'drrun -t drmemtrace -indir DIR' once, and"
                  + " use the files that it writes to DIR/trace"
              : "the file does not start with drmemtrace's header");
    }
    return new DrMemtraceReader(new DrEntries(in, entryBytes));
  }

  static boolean isFromDynamoRio(byte[] head) {
    return DrEntries.sizeOf(head) > 0 || isRaw(head);
  }

  /** A raw file opens with a header, a thread and a process, each typed by its top three bits. */
  private static boolean isRaw(byte[] head) {
    return head.length >= 3 * Long.BYTES
        && longAt(head, 0) >>> RAW_TYPE_SHIFT == 6
        && longAt(head, Long.BYTES) >>> Integer.SIZE == 2L << (RAW_TYPE_SHIFT - Integer.SIZE)
        && longAt(head, 2 * Long.BYTES) >>> Integer.SIZE == 3L << (RAW_TYPE_SHIFT - Integer.SIZE);
  }
}
