package llcsim.runner.experiment;

import java.nio.file.Path;
import java.util.List;
import llcsim.core.config.Keys;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Catalog;

/** All the runs to make, checked as far as can be without simulating. */
public record Experiment(
    Keys keys, Catalog catalog, Window window, List<Run> runs, Path out, Path cache, int jobs) {

  /** The workloads that the runs use, each once. */
  public List<Workload> workloads() {
    return runs.stream().flatMap(run -> run.workloads().stream()).distinct().toList();
  }
}
