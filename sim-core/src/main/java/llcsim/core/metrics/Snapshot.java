package llcsim.core.metrics;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Tags;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import llcsim.api.AccessType;
import llcsim.core.llc.LlcCounts;
import llcsim.core.llc.Phase;
import llcsim.core.llc.Statistic;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.RunResult;
import llcsim.core.replay.RunState;
import llcsim.core.support.PluginFailure;

/** A simulation's counts at one moment. It never changes, so any thread may read it. */
public final class Snapshot {
  /** Before the first mark. */
  static final Snapshot START = new Snapshot(Map.of(), 0);

  private final Map<Phase, Counts> phases;
  private final double progress;

  private record Counts(List<CoreResult> cores, PolicyStatistics statistics) {}

  private record Labelled(Snapshot snapshot, Tags labels) implements MeterGroup {
    @Override
    public void report(Meters meters) {
      snapshot.register(meters);
    }
  }

  private Snapshot(Map<Phase, Counts> phases, double progress) {
    this.phases = phases;
    this.progress = progress;
  }

  /** A stored result, which has no counts of its warm-up. */
  public static Snapshot of(RunResult result) {
    return new Snapshot(
        Map.of(
            Phase.MEASURE,
            new Counts(result.cores(), PolicyStatistics.NONE.updated(result.statistics()))),
        1);
  }

  /** The snapshot that follows this one. Only the run's own thread may take it. */
  Snapshot next(RunState state) {
    Map<Phase, Counts> now = new EnumMap<>(Phase.class);
    for (Phase phase : Phase.values()) {
      now.put(phase, new Counts(cores(state, phase), statistics(state, phase)));
    }
    return new Snapshot(now, (double) state.position() / Math.max(1, state.length()));
  }

  /** Those of all cores and phases. */
  public long instructions() {
    return sum(CoreResult::instructions);
  }

  /** Those of all cores and phases. */
  public long llcAccesses() {
    return sum(core -> core.llc().accesses());
  }

  /** The cores and the policy's counters in the measured window. The rest is empty. */
  public RunResult measured() {
    Counts counts = requireNonNull(phases.get(Phase.MEASURE));
    return new RunResult(
        counts.cores(),
        List.of(),
        new RunResult.Occupancy(0, 0, 0, 0),
        OptionalLong.empty(),
        counts.statistics().counters().entrySet().stream()
            .map(counter -> new Statistic(counter.getKey(), "", counter.getValue()))
            .toList(),
        List.of());
  }

  /** Its meters. Those of one snapshot with equal labels are equal. */
  public MeterGroup meters(Tags labels) {
    return new Labelled(this, labels);
  }

  private void register(Meters meters) {
    meters.gauge("run.progress.ratio", "How much of a run is done, from 0 to 1.", progress);
    phases.forEach(
        (phase, counts) -> {
          Meters ofPhase = meters.with("phase", lowerCase(phase));
          for (int core = 0; core < counts.cores().size(); core++) {
            register(counts.cores().get(core), ofPhase.with("core", Integer.toString(core)));
          }
          counts
              .statistics()
              .counters()
              .forEach(
                  (name, count) ->
                      ofPhase
                          .with("statistic", name)
                          .counter("policy.events", "A policy's own counter.", count));
        });
    statisticsOf(Phase.MEASURE)
        .gauges()
        .forEach(
            (name, value) ->
                meters
                    .with("statistic", name)
                    .gauge("policy.value", "A policy's own gauge.", value));
  }

  private static void register(CoreResult core, Meters meters) {
    meters.counter("instructions", "Instructions retired.", core.instructions());
    meters.counter("cycles", "Cycles of the simulated core.", core.cycles());
    for (AccessType type : AccessType.values()) {
      Meters ofType = meters.with("type", lowerCase(type));
      for (LlcEvent event : LlcEvent.values()) {
        ofType.counter(event.meter(), event.help() + ".", event.in(core.llc(), type));
      }
    }
  }

  private static List<CoreResult> cores(RunState state, Phase phase) {
    return IntStream.range(0, state.cores())
        .mapToObj(
            core ->
                CoreResult.of(
                    state.instructions(core, phase),
                    state.cycles(core, phase),
                    LlcCounts.of(state.counts(core, phase).cells()),
                    0,
                    List.of()))
        .toList();
  }

  private PolicyStatistics statistics(RunState state, Phase phase) {
    try {
      return statisticsOf(phase).updated(state.statistics(phase));
    } catch (PluginFailure gaugeNotReady) {
      // An unwatched run reads its gauges only at the end, and watching must not make it fail.
      return statisticsOf(phase);
    }
  }

  private PolicyStatistics statisticsOf(Phase phase) {
    Counts counts = phases.get(phase);
    return counts == null ? PolicyStatistics.NONE : counts.statistics();
  }

  private long sum(ToLongFunction<CoreResult> count) {
    return phases.values().stream()
        .flatMap(counts -> counts.cores().stream())
        .mapToLong(count)
        .sum();
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
