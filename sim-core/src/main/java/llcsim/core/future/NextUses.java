package llcsim.core.future;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import llcsim.api.AccessType;
import llcsim.api.Geometry;
import llcsim.core.llc.Oracle;
import llcsim.core.stream.Event;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamReader;

/**
 * For each access of a stream, the next access to its block. It lives on disk, so the heap grows
 * with neither the trace's length nor its footprint.
 */
public final class NextUses implements Closeable {
  private static final AccessType[] TYPES = AccessType.values();
  private static final int TYPE_BITS = 2;

  /** The distance above the next access's type, or 0 if there is none. */
  private final MappedLongs entries;

  private long firstMeasured;

  private NextUses(MappedLongs entries) {
    this.entries = entries;
  }

  /** Reads the stream once. Its temporary files go into the folder. */
  public static NextUses of(RequestStream stream, Geometry geometry, Path folder)
      throws IOException {
    NextUses future = new NextUses(new MappedLongs(folder, stream.requests()));
    try (DiskTable lastUses = new DiskTable(folder)) {
      StreamReader events = stream.open();
      future.firstMeasured = stream.timed() ? 0 : stream.warmup();
      long access = 0;
      for (Event event = events.next(); event != Event.END; event = events.next()) {
        if (event == Event.REQUEST || event == Event.ACCESS) {
          long previous = lastUses.put(geometry.blockOf(events.address()), access);
          if (previous != DiskTable.ABSENT) {
            future.entries.set(
                previous, (access - previous) << TYPE_BITS | events.type().ordinal());
          }
          access++;
        } else if (event == Event.MARK && events.instructions() == stream.warmup()) {
          future.firstMeasured = access;
        }
      }
    } catch (IOException | RuntimeException e) {
      future.close();
      throw e;
    }
    return future;
  }

  /** Starts before the first access. */
  public Oracle oracle() {
    return new Cursor();
  }

  @Override
  public void close() throws IOException {
    entries.discard();
  }

  private final class Cursor implements Oracle {
    private long position = -1;
    private long entry;

    @Override
    public void advance() {
      entry = entries.get(++position);
    }

    @Override
    public long distance() {
      return entry == 0 ? NEVER : entry >>> TYPE_BITS;
    }

    @Override
    public AccessType type() {
      return TYPES[(int) entry & 3];
    }

    @Override
    public boolean isMeasured() {
      return entry != 0 && position + distance() >= firstMeasured;
    }
  }
}
