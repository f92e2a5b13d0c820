package llcsim.api.trace;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** One pass over a trace. Implement {@link InstructionReader} or {@link AccessReader}. */
public interface TraceReader {
  /**
   * What a reader of the results should know, such as that IPC is rough because the trace has no
   * registers. Each is a sentence in lower case, without the trace's name. A run asks after the
   * first thousand records, and {@code inspect} after the last.
   */
  default List<String> caveats() {
    return List.of();
  }

  /**
   * The file's own counts so far, for {@code inspect}, by names such as {@code other_lines}. Those
   * named {@code records}, {@code loads} and {@code stores} replace the host's, for a format in
   * which a record is not one instruction.
   */
  default Map<String, Long> counts() {
    return Map.of();
  }

  /**
   * Makes the reader copy each further record that it yields, so that {@code convert} can cut the
   * trace. The copies must be a trace in the same format. A format that has a {@link
   * TraceFormat#recordSize} needs none of this.
   *
   * @return false if it cannot
   */
  default boolean copyRecordsTo(OutputStream out) {
    return false;
  }
}
