package llcsim.api.trace;

import java.io.IOException;

/** Reads accesses that go straight to the LLC, untimed and with their addresses unchanged. */
public interface AccessReader extends TraceReader {
  /**
   * Describes the next access with {@link AccessRecord#set}.
   *
   * @return false at the end of the trace
   * @throws MalformedTraceException if the content is wrong or stops inside a record
   */
  boolean next(AccessRecord access) throws IOException;

  /** Where the last access stands in the file, such as {@code "line 12"}, or empty. */
  default String place() {
    return "";
  }
}
