package llcsim.core.metrics;

import io.micrometer.core.instrument.Tags;
import java.util.Arrays;
import llcsim.api.AccessType;
import llcsim.core.llc.LlcCounts;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.RunResult;

/** The sums of finished runs' measured windows, over all their cores. It never changes. */
public final class Totals implements MeterGroup {
  private static final String OF_ALL = ", summed over a policy's compared runs.";

  private final Tags labels;
  private final long runs;
  private final long instructions;
  private final long cycles;
  private final LlcCounts llc;
  private final PolicyStatistics statistics;

  /** Of no run yet. */
  public Totals(Tags labels) {
    this.labels = labels;
    runs = 0;
    instructions = 0;
    cycles = 0;
    llc = new LlcCounts();
    statistics = PolicyStatistics.NONE;
  }

  private Totals(Totals before, RunResult added) {
    labels = before.labels;
    runs = before.runs + 1;
    instructions =
        before.instructions + added.cores().stream().mapToLong(CoreResult::instructions).sum();
    cycles = before.cycles + added.cores().stream().mapToLong(CoreResult::cycles).sum();
    long[] sums = before.llc.cells();
    for (CoreResult core : added.cores()) {
      long[] cells = core.llc().cells();
      Arrays.setAll(sums, cell -> sums[cell] + cells[cell]);
    }
    llc = LlcCounts.of(sums);
    statistics = before.statistics.plus(PolicyStatistics.NONE.updated(added.statistics()));
  }

  public Totals plus(RunResult result) {
    return new Totals(this, result);
  }

  @Override
  public Tags labels() {
    return labels;
  }

  @Override
  public void report(Meters meters) {
    meters.counter("experiment.runs", "The runs that a policy's totals cover.", runs);
    meters.counter("experiment.instructions", "Instructions" + OF_ALL, instructions);
    meters.counter("experiment.cycles", "Each core's cycles" + OF_ALL, cycles);
    for (LlcEvent event : LlcEvent.values()) {
      meters.counter(
          "experiment." + event.meter(), event.help() + OF_ALL, event.in(llc, AccessType.values()));
    }
    meters.counter(
        "experiment.llc.demand.misses", "Load and RFO misses" + OF_ALL, llc.demandMisses());
    statistics
        .counters()
        .forEach(
            (name, count) ->
                meters
                    .with("statistic", name)
                    .counter("experiment.policy.events", "A policy's own counter" + OF_ALL, count));
  }
}
