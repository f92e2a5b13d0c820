package llcsim.runner.experiment;

import java.nio.file.Path;
import llcsim.core.trace.TraceFile;

/** A trace, under the name that results give it. */
public record Workload(String name, TraceFile trace) {
  /** A file's name up to its first {@code .champsim}, or else its last extension. */
  static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int end = name.indexOf(".champsim") > 0 ? name.indexOf(".champsim") : name.lastIndexOf('.');
    return end > 0 ? name.substring(0, end) : name;
  }
}
