package llcsim.runner.experiment;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import llcsim.core.trace.TraceFile;

/** One trace, or the weighted SimPoints of one program, under the name that results give it. */
public record Workload(String name, List<SimPoint> simPoints) {
  /** A trace and its share of the workload. The shares add up to 1. */
  public record SimPoint(TraceFile trace, double weight) {
    public String name() {
      return nameOf(trace.name());
    }
  }

  static Workload of(String name, TraceFile trace) {
    return new Workload(name, List.of(new SimPoint(trace, 1)));
  }

  /** A file's name up to its first {@code .champsim}, or else its last extension. */
  public static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int end = name.indexOf(".champsim") > 0 ? name.indexOf(".champsim") : name.lastIndexOf('.');
    return end > 0 ? name.substring(0, end) : name;
  }

  /** The trace that stands for it in a mix: the first of its heaviest SimPoints. */
  public TraceFile trace() {
    return Collections.max(simPoints, Comparator.comparingDouble(SimPoint::weight)).trace();
  }
}
