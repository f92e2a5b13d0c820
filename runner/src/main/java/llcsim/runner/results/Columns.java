package llcsim.runner.results;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import llcsim.api.AccessType;
import llcsim.core.llc.LlcCounts;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.Interval;
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.experiment.Run;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a run and of its cores, by the names that both result files use. Null is empty.
 */
final class Columns {
  private Columns() {}

  static Map<String, @Nullable Object> identity(Run run) {
    Map<String, @Nullable Object> columns = new LinkedHashMap<>();
    columns.put("workload", run.workload());
    columns.put("policy", run.policy().name());
    columns.put("variant", run.variant());
    columns.put("role", run.role().toString());
    return columns;
  }

  static Map<String, @Nullable Object> ofCore(int core, CoreResult result) {
    LlcCounts llc = result.llc();
    boolean timed = result.isTimed();
    Map<String, @Nullable Object> columns = new LinkedHashMap<>();
    columns.put("core", core);
    columns.put("instructions", timed ? result.instructions() : null);
    columns.put("cycles", timed ? result.cycles() : null);
    columns.put("ipc", timed ? result.ipc() : null);
    columns.put("llc_accesses", llc.accesses());
    columns.put("llc_hits", llc.hits());
    columns.put("llc_misses", llc.misses());
    columns.put("llc_demand_misses", llc.demandMisses());
    columns.put("llc_bypasses", llc.bypasses());
    columns.put("mpki", timed ? result.mpki() : null);
    columns.put("llc_evictions", llc.evictions());
    columns.put("llc_dirty_evictions", llc.dirtyEvictions());
    for (AccessType type : AccessType.values()) {
      String prefix = "llc_" + type.name().toLowerCase(Locale.ROOT);
      columns.put(prefix + "_accesses", llc.accesses(type));
      columns.put(prefix + "_misses", llc.misses(type));
    }
    columns.put("restarts", timed ? result.restarts() : null);
    return columns;
  }

  static Map<String, @Nullable Object> ofInterval(Interval interval) {
    boolean timed = interval.instructions() > 0;
    Map<String, @Nullable Object> columns = new LinkedHashMap<>();
    columns.put("end", interval.end());
    columns.put("instructions", timed ? interval.instructions() : null);
    columns.put("cycles", timed ? interval.cycles() : null);
    columns.put(
        "ipc", interval.cycles() > 0 ? (double) interval.instructions() / interval.cycles() : null);
    columns.put("llc_accesses", interval.accesses());
    columns.put("llc_hits", interval.accesses() - interval.misses());
    columns.put("llc_misses", interval.misses());
    columns.put("llc_demand_misses", interval.demandMisses());
    columns.put("llc_bypasses", interval.bypasses());
    columns.put("mpki", timed ? 1000.0 * interval.demandMisses() / interval.instructions() : null);
    return columns;
  }

  static Map<String, @Nullable Object> comparisons(Results results, RunOutcome outcome) {
    Map<String, @Nullable Object> columns = new LinkedHashMap<>();
    columns.put("machine_cores", outcome.run().machine().cores());
    columns.put("speedup", results.speedup(outcome).orElse(null));
    columns.put("weighted_speedup", results.weightedSpeedup(outcome).orElse(null));
    return columns;
  }
}
