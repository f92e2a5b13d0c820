package llcsim.core.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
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
  private final Content source;
  private final Configured<TraceFormat> format;
  private final Optional<Window> window;
  private final long end;
  private final long fileSize;
  private ReadAhead content;
  private TraceReader reader;
  private long records;
  private long recordsBeforeThisPass;
  private long wraps;

  TraceCursor(Content source, Configured<TraceFormat> format, Optional<Window> window) {
    this.source = source;
    path = source.file();
    this.format = format;
    this.window = window;
    end = window.map(Window::end).orElse(Long.MAX_VALUE);
    fileSize = path.toFile().length();
    content = openContent();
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
  long skip(long count) {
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
      content.skip(source.bytesToCheckAfter(content.delivered()));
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

  /** How often the trace has started again. */
  public long wraps() {
    return wraps;
  }

  public void report(Progress progress) {
    if (end == Long.MAX_VALUE) {
      progress.set(content.filePosition(), fileSize);
    } else {
      progress.set(records, end);
    }
  }

  @Override
  public void close() {
    content.close();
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
    if (thrown instanceof MalformedTraceException malformed) {
      return BadInputException.of(path, malformed);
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
