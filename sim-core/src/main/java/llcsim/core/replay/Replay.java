package llcsim.core.replay;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import llcsim.core.future.NextUses;
import llcsim.core.llc.Llc;
import llcsim.core.llc.LlcSetup;
import llcsim.core.llc.Phase;
import llcsim.core.machine.Machine;
import llcsim.core.stream.RequestStream;
import llcsim.core.study.Observers;
import llcsim.core.support.BadInputException;

/** Runs one policy on distilled traces: the cheap step, done for each policy and mix. */
public final class Replay {
  private final List<RequestStream> streams;
  private final ReplaySpec spec;
  private final Path scratch;
  private final Optional<SetPacking> packing;

  private Replay(List<RequestStream> streams, ReplaySpec spec, Path scratch) {
    this.streams = streams;
    this.spec = spec;
    this.scratch = scratch;
    packing =
        spec.packSets() && !streams.get(0).timed()
            ? Optional.of(new SetPacking(streams.get(0), spec.machine().llc().geometry()))
            : Optional.empty();
  }

  /**
   * Runs a timed stream on each of the first cores, or one LLC access stream on all of them.
   *
   * @param scratch a folder for next-use distances and the studies' tables
   */
  public static RunResult run(
      List<RequestStream> streams, ReplaySpec spec, Path scratch, RunWatcher watcher) {
    Feasibility.checkFuture(spec, streams.size());
    try {
      return new Replay(streams, spec, scratch).run(watcher);
    } catch (IOException e) {
      throw noRoom(scratch, e);
    } catch (UncheckedIOException e) {
      throw noRoom(scratch, requireNonNull(e.getCause()));
    }
  }

  private RunResult run(RunWatcher watcher) throws IOException {
    Machine machine = spec.machine();
    LlcSetup setup =
        LlcSetup.of(machine, packing.map(SetPacking::geometry).orElse(machine.llc().geometry()));
    boolean policyNeedsFuture = Feasibility.needsFuture(spec.policy(), machine);
    try (NextUses future =
            policyNeedsFuture || spec.studies().victimRank()
                ? NextUses.of(streams.get(0), machine.llc().geometry(), scratch)
                : null;
        Observers observers = new Observers()) {
      Llc llc =
          new Llc(
              spec.policy(), setup, future != null && policyNeedsFuture ? future.oracle() : null);
      if (future != null && spec.studies().victimRank()) {
        observers.rankVictims(llc, future.oracle());
      }
      if (spec.studies().hitCounts()) {
        observers.predictHits(
            llc,
            spec.studies(),
            packing.isPresent() ? packing.get()::unmap : LongUnaryOperator.identity(),
            scratch);
      }
      List<CoreResult> cores = play(llc, watcher);
      return RunResult.of(
          llc,
          cores,
          streams.stream()
              .map(
                  stream ->
                      new RunResult.Extent(
                          stream.warmup(), stream.length() - stream.warmup(), stream.wraps()))
              .toList(),
          observers.tallies());
    }
  }

  private List<CoreResult> play(Llc llc, RunWatcher outside) {
    RequestStream first = streams.get(0);
    int cores = first.timed() ? streams.size() : spec.machine().cores();
    Intervals intervals = new Intervals(spec.interval(), cores, first.warmup());
    RunWatcher watcher = intervals.andThen(outside);
    RunState state =
        new RunState(
            llc,
            cores,
            first.timed(),
            streams.stream().mapToLong(RequestStream::length).sum(),
            watcher);
    long[] restarts = feed(llc, state);
    watcher.onEnd(state);
    return IntStream.range(0, cores)
        .mapToObj(
            core ->
                CoreResult.of(
                    state.instructions(core, Phase.MEASURE),
                    state.cycles(core, Phase.MEASURE),
                    llc.counts(core),
                    restarts[core],
                    intervals.of(core)))
        .toList();
  }

  /** Returns each core's restarts. */
  private long[] feed(Llc llc, RunState state) {
    if (state.isTimed()) {
      return new TimedReplay(streams, spec.machine(), llc, state).run();
    }
    LongUnaryOperator placement =
        packing.isPresent() ? packing.get()::map : LongUnaryOperator.identity();
    new UntimedReplay(spec, llc, placement).run(streams.get(0), state);
    return new long[state.cores()];
  }

  private static BadInputException noRoom(Path scratch, IOException cause) {
    return new BadInputException(
        scratch
            + ": cannot store next-use distances or a study's table: "
            + BadInputException.reason(cause),
        cause);
  }
}
