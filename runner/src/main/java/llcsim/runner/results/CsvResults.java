package llcsim.runner.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import llcsim.core.llc.LlcCounts;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.Interval;
import llcsim.core.replay.RunResult;
import llcsim.core.support.Csv;
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.experiment.Run;
import org.jspecify.annotations.Nullable;

/** The tables of results. They hold the runs that the user asked for and that ended well. */
final class CsvResults {
  private CsvResults() {}

  /** {@code results.csv}: a row for each core of each run. */
  static void write(Results results, Writer out) throws IOException {
    out.write(
        Csv.line(
            row(
                    results,
                    results.outcomes().get(0),
                    0,
                    CoreResult.of(0, 0, new LlcCounts(), 0, List.of()))
                .keySet()));
    for (RunOutcome outcome : results.asked()) {
      List<CoreResult> cores = outcome.result().map(RunResult::cores).orElse(List.of());
      for (int core = 0; core < cores.size(); core++) {
        out.write(Csv.line(row(results, outcome, core, cores.get(core)).values()));
      }
    }
  }

  static boolean hasIntervals(Results results) {
    return results.outcomes().stream()
        .anyMatch(outcome -> outcome.run().simulations().get(0).replay().interval() > 0);
  }

  /** {@code intervals.csv}: a row for each interval of each core, and of each SimPoint. */
  static void writeIntervals(Results results, Writer out) throws IOException {
    out.write(
        Csv.line(
            row(results.outcomes().get(0).run(), "", 0, 0, new Interval(0, 0, 0, 0, 0, 0, 0))
                .keySet()));
    for (RunOutcome outcome : results.asked()) {
      Run run = outcome.run();
      for (int part = 0; part < outcome.parts().size(); part++) {
        String simPoint = run.simPoints().isEmpty() ? "" : run.simPoints().get(part).name();
        List<CoreResult> cores = outcome.parts().get(part).cores();
        for (int core = 0; core < cores.size(); core++) {
          List<Interval> intervals = cores.get(core).intervals();
          for (int number = 0; number < intervals.size(); number++) {
            out.write(Csv.line(row(run, simPoint, core, number, intervals.get(number)).values()));
          }
        }
      }
    }
  }

  private static Map<String, @Nullable Object> row(
      Results results, RunOutcome outcome, int core, CoreResult result) {
    Map<String, @Nullable Object> row = Columns.identity(outcome.run());
    row.putAll(Columns.ofCore(core, result));
    row.putAll(Columns.comparisons(results, outcome));
    row.put("format_version", Results.FORMAT_VERSION);
    return row;
  }

  private static Map<String, @Nullable Object> row(
      Run run, String simPoint, int core, int number, Interval interval) {
    Map<String, @Nullable Object> row = Columns.identity(run);
    row.put("simpoint", simPoint);
    row.put("core", core);
    row.put("interval", number);
    row.putAll(Columns.ofInterval(interval));
    row.put("machine_cores", run.machine().cores());
    row.put("format_version", Results.FORMAT_VERSION);
    return row;
  }
}
