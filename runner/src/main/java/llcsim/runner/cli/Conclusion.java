package llcsim.runner.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import llcsim.core.support.BadInputException;
import llcsim.runner.execution.Execution;
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Run;
import llcsim.runner.results.ResultFolder;
import llcsim.runner.results.Results;
import llcsim.runner.results.Summary;

/** Saves what an execution has come to, and tells the user. */
record Conclusion(Execution execution, ResultFolder folder, PrintWriter out, PrintWriter err) {
  /** Returns the exit status. */
  int report() {
    Results results = new Results(execution);
    if (results.any()) {
      out.println(Summary.of(results));
    }
    try {
      out.println(folder.save(results));
    } finally {
      results.warnings().forEach(warning -> err.println("warning: " + warning));
      if (execution.cache().overflowed()) {
        err.println(
            "warning: cache-limit is too small for this experiment's streams, so another run will distil some again");
      }
    }
    return reportFailures(results);
  }

  /** For a process that is being ended. */
  void reportInterruption() {
    try {
      Results results = new Results(execution);
      if (results.any()) {
        err.println(
            "\nInterrupted; the finished runs are kept, and the same command carries on. "
                + folder.save(results));
      }
    } catch (BadInputException e) {
      Main.report(Failure.of(e), err);
    }
  }

  /** Reports each distinct failure once, with the runs that it ended. */
  private int reportFailures(Results results) {
    Map<Failure, List<Run>> failed = new LinkedHashMap<>();
    for (RunOutcome outcome : results.outcomes()) {
      outcome
          .failure()
          .ifPresent(
              failure ->
                  failed.computeIfAbsent(failure, key -> new ArrayList<>()).add(outcome.run()));
    }
    int status = Main.DONE;
    for (Map.Entry<Failure, List<Run>> entry : failed.entrySet()) {
      List<Run> runs = entry.getValue();
      status = Math.max(status, Main.report(entry.getKey(), err));
      err.println(
          "  no result for "
              + runs.get(0)
              + (runs.size() > 1 ? " and " + (runs.size() - 1) + " more" : ""));
    }
    return status;
  }
}
