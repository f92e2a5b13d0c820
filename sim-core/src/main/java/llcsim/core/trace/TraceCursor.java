package llcsim.core.trace;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import llcsim.api.UnsupportedConfigurationException;
import llcsim.api.trace.AccessReader;
import llcsim.api.trace.AccessRecord;
import llcsim.api.trace.Instruction;
import llcsim.api.trace.InstructionReader;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;
import llcsim.core.config.Quantities;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Configured;
import llcsim.core.support.BadInputException;
import llcsim.core.support.PluginFailure;
import llcsim.core.support.Progress;

/** Reads a trace's records, starts it again if the window asks, and names the file in any error. */
public final class TraceCursor implements AutoCloseable {
  private final Path path;
  private final Source source;
  private final Configured<TraceFormat> format;
  private final Optional<Window> window;
  private final long end;

  private ReadAhead content;
  private TraceReader reader;
  private long records;
  private long recordsBeforeThisPass;
  private long wraps;

  TraceCursor(
      Source source, Configured<TraceFormat> format, Optional<Window> window, OutputStream copy) {
    this.source = source;
    path = source.name();
    this.format = format;
    this.window = window;
    end = window.map(Window::end).orElse(Long.MAX_VALUE);
    content = openContent().copyingTo(copy);
    reader = openReader();
  }

  boolean isTimed() {
    return reader instanceof InstructionReader;
  }

  /** Reads the next instruction of a timed trace, or returns false at the end. */
  public boolean next(Instruction instruction) {
    boolean found;
    try {
      found = ((InstructionReader) reader).next(instruction);
    } catch (Throwable thrown) {
      throw explain(thrown);
    }
    return found ? counted() : startsAgain() && next(instruction);
  }

  /** Reads the next access of an LLC access stream, or returns false at the end. */
  public boolean next(AccessRecord access) {
    boolean found;
    try {
      found = ((AccessReader) reader).next(access);
    } catch (Throwable thrown) {
      throw explain(thrown);
    }
    return found ? counted() : startsAgain() && next(access);
  }

  /** Reads and drops up to so many records, and returns how many there were. */
  public long skip(long count) {
    Instruction instruction = new Instruction();
    AccessRecord access = new AccessRecord();
    long skipped = 0;
    while (skipped < count && (isTimed() ? next(instruction) : next(access))) {
      skipped++;
    }
    return skipped;
  }

  /** Checks the compressed data just after the last record that was needed. */
  public void finish() {
    try {
      content.check(source.compression() == Compression.NONE ? 0 : Source.BYTES_CHECKED_AHEAD);
    } catch (IOException e) {
      throw explain(e);
    }
  }

  /** A fault in the record last read. */
  public BadInputException error(String cause) {
    String place = reader instanceof AccessReader accesses ? accesses.place() : "";
    return new BadInputException(
        path
            + ": "
            + (place.isEmpty() ? "record " + Quantities.format(records) : place)
            + ": "
            + cause);
  }

  /** What the records so far mean for the results. */
  public List<String> caveats() {
    return Stream.concat(
            ask(() -> List.copyOf(reader.caveats())).stream(), source.caveat().stream())
        .toList();
  }

  /** The format's own counts of the records so far. */
  public Map<String, Long> counts() {
    return ask(() -> new LinkedHashMap<>(reader.counts()));
  }

  /** Has the format copy each further record. Returns false if it cannot. */
  public boolean copyRecordsTo(OutputStream out) {
    return ask(() -> reader.copyRecordsTo(out));
  }

  /** How often the trace has started again. */
  public long wraps() {
    return wraps;
  }

  public void report(Progress progress) {
    if (end == Long.MAX_VALUE) {
      source.report(content, progress);
    } else {
      progress.set(records, end);
    }
  }

  @Override
  public void close() {
    content.close();
  }

  private <T> T ask(Supplier<T> question) {
    try {
      return question.get();
    } catch (Throwable thrown) {
      throw explain(thrown);
    }
  }

  private boolean counted() {
    records++;
    return true;
  }

  private boolean startsAgain() {
    if (window.isEmpty()) {
      return false;
    }
    window
        .get()
        .checkFits(path, records - recordsBeforeThisPass, isTimed() ? "instructions" : "accesses");
    if (window.get().measure().isEmpty()) {
      return false;
    }
    wraps++;
    recordsBeforeThisPass = records;
    if (!content.rewind()) {
      content.close();
      content = openContent();
    }
    reader = openReader();
    return true;
  }

  private ReadAhead openContent() {
    int recordSize = format.provider().recordSize().orElse(0);
    return source.open(
        recordSize > 0 && end < Long.MAX_VALUE / recordSize ? end * recordSize : Long.MAX_VALUE);
  }

  private TraceReader openReader() {
    try {
      TraceReader opened = format.provider().open(content, format);
      if (!(opened instanceof InstructionReader || opened instanceof AccessReader)) {
        throw new IllegalStateException(
            "open() must return an InstructionReader or an AccessReader");
      }
      return opened;
    } catch (Throwable thrown) {
      content.close();
      throw explain(thrown);
    }
  }

  private RuntimeException explain(Throwable thrown) {
    if (thrown instanceof BadInputException ofTheCopy) {
      return ofTheCopy;
    }
    if (thrown instanceof MalformedTraceException) {
      return new BadInputException(
          path + ": " + thrown.getMessage() + source.caveat().map(note -> "; " + note).orElse(""),
          thrown);
    }
    if (thrown instanceof UnsupportedConfigurationException) {
      return new BadInputException(
          path + ": " + format.title() + " " + thrown.getMessage(), thrown);
    }
    if (thrown instanceof IOException failure) {
      return new BadInputException(
          path
              + ": after "
              + Quantities.format(content.delivered())
              + " bytes of content: "
              + source.compression().explain(failure),
          failure);
    }
    return new PluginFailure(
        format.title(), "on record " + Quantities.format(records + 1) + " of " + path, thrown);
  }
}
