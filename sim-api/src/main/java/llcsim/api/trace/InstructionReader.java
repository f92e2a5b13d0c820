package llcsim.api.trace;

import java.io.IOException;

/** Reads instructions with virtual addresses, which run on the whole machine. */
public interface InstructionReader extends TraceReader {
  /**
   * Describes the next instruction, starting with {@link Instruction#start}.
   *
   * @return false at the end of the trace
   * @throws MalformedTraceException if the content is wrong or stops inside a record
   */
  boolean next(Instruction instruction) throws IOException;
}
