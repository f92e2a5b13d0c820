package llcsim.runner.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import llcsim.core.llc.LlcCounts;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.RunResult;
import llcsim.core.support.Csv;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.RunOutcome;
import org.jspecify.annotations.Nullable;

/** {@code results.csv}: a row for each core of each run that ended well. */
final class CsvResults {

  private CsvResults() {}

  static void write(Results results, Writer out) throws IOException {
    Run first = results.experiment().runs().get(0);
    out.write(
        String.join(",", row(results, first, 0, new CoreResult(0, 0, new LlcCounts(), 0)).keySet())
            + "\n");
    for (RunOutcome outcome : results.outcomes()) {
      List<CoreResult> cores = outcome.result().map(RunResult::cores).orElse(List.of());
      for (int core = 0; core < cores.size(); core++) {
        out.write(Csv.line(row(results, outcome.run(), core, cores.get(core)).values()));
      }
    }
  }

  private static Map<String, @Nullable Object> row(
      Results results, Run run, int core, CoreResult result) {
    Map<String, @Nullable Object> row = Columns.identity(run);
    row.putAll(Columns.ofCore(core, result));
    row.putAll(Columns.comparisons(results, run));
    row.put("format_version", Results.FORMAT_VERSION);
    return row;
  }
}
