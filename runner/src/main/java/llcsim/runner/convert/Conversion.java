package llcsim.runner.convert;

import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import llcsim.api.trace.AccessRecord;
import llcsim.api.trace.Instruction;
import llcsim.core.config.Quantities;
import llcsim.core.support.BadInputException;
import llcsim.core.trace.TraceCursor;
import llcsim.core.trace.TraceFile;
import llcsim.core.trace.TraceOutput;

/**
 * Writes a cut of a trace, checking each record on the way. Its methods return how many they wrote.
 */
public final class Conversion {
  private final TraceFile trace;
  private final Cut cut;
  private final Destination destination;

  public Conversion(TraceFile trace, Cut cut, Destination destination) {
    this.trace = trace;
    this.cut = cut;
    this.destination = destination;
  }

  /** Keeps the format, and every byte of a record. */
  public long copy() {
    int size = trace.format().provider().recordSize().orElse(0);
    return destination.write(
        out -> {
          if (cut.isWhole() || size > 0) {
            OutputStream copy = cut.isWhole() ? out : new Slice(out, size, cut);
            return read(trace.readAndCopy(copy), cursor -> cursor.skip(cut.take()));
          }
          return read(trace.read(), cursor -> copyRecords(cursor, out));
        });
  }

  /** The listener hears how the records differ from the instructions. */
  public long toChampSim(Consumer<String> changes) {
    if (!trace.isTimed()) {
      throw new BadInputException(
          trace.name() + ": it holds LLC accesses, which make no ChampSim instructions");
    }
    return destination.write(
        out -> read(trace.read(), cursor -> writeInstructions(cursor, out, changes)));
  }

  /** For a trace that holds LLC accesses already. */
  public long toLlcStream() {
    return destination.write(out -> read(trace.read(), cursor -> writeAccesses(cursor, out)));
  }

  private long read(TraceCursor opened, ToLongFunction<TraceCursor> writer) {
    try (TraceCursor cursor = opened) {
      long skipped = cursor.skip(cut.skip());
      long written = skipped < cut.skip() ? 0 : writer.applyAsLong(cursor);
      if (written == 0) {
        throw new BadInputException(
            "%s: the trace has %s %s, so --skip leaves none"
                .formatted(trace.name(), Quantities.format(skipped), trace.unit()));
      }
      cursor.finish();
      return written;
    }
  }

  private long copyRecords(TraceCursor cursor, OutputStream out) {
    if (!cursor.copyRecordsTo(out)) {
      throw new BadInputException(
          "%s: a trace in %s cannot be cut as it is; add %s"
              .formatted(
                  trace.name(),
                  trace.format().name(),
                  trace.isTimed() ? "--champsim" : "--llc-stream"));
    }
    return cursor.skip(cut.take());
  }

  private long writeInstructions(TraceCursor cursor, TraceOutput out, Consumer<String> changes) {
    ChampSimWriter writer = new ChampSimWriter(out);
    Instruction instruction = new Instruction();
    long written = 0;
    for (; written < cut.take() && cursor.next(instruction); written++) {
      String obstacle = ChampSimWriter.obstacleIn(instruction);
      if (obstacle != null) {
        throw cursor.error(
            "a ChampSim record cannot hold " + obstacle + "; run the trace as it is");
      }
      writer.write(instruction);
    }
    writer.changes().forEach(changes);
    return written;
  }

  private long writeAccesses(TraceCursor cursor, TraceOutput out) {
    LlcStreamWriter writer = new LlcStreamWriter(out);
    AccessRecord access = new AccessRecord();
    long written = 0;
    for (; written < cut.take() && cursor.next(access); written++) {
      writer.write(access.core(), access.type(), access.pc(), access.address());
    }
    return written;
  }

  /** Passes on the bytes of a cut of equal records. */
  private static final class Slice extends OutputStream {
    private final TraceOutput out;
    private final long from;
    private final long to;
    private long seen;

    Slice(TraceOutput out, int size, Cut cut) {
      this.out = out;
      from = Math.min(cut.skip(), Long.MAX_VALUE / size) * size;
      to = Math.min(cut.end(), Long.MAX_VALUE / size) * size;
    }

    @Override
    public void write(int value) {
      if (seen >= from && seen < to) {
        out.write(value);
      }
      seen++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      long start = Math.max(from, seen);
      long end = Math.min(to, seen + length);
      if (start < end) {
        out.write(bytes, offset + (int) (start - seen), (int) (end - start));
      }
      seen += length;
    }
  }
}
