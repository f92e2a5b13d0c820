package llcsim.runner.execution;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import llcsim.core.llc.LlcCounts;
import llcsim.core.llc.Statistic;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.RunResult;
import llcsim.core.study.Tally;

/**
 * Combines the SimPoints of a workload. CPI and every count per instruction are weighted means, and
 * IPC is the inverse of that CPI. Counts are then given for the mean number of instructions,
 * rounded.
 */
final class SimPoints {
  private final List<RunResult> parts;
  private final List<Double> weights;
  private final long instructions;

  private SimPoints(List<RunResult> parts, List<Double> weights) {
    this.parts = parts;
    this.weights = weights;
    instructions = Math.round(mean(part -> core(part).instructions()));
  }

  /** The parts ran on one core, and the weights add up to 1. */
  static RunResult combine(List<RunResult> parts, List<Double> weights) {
    return new SimPoints(parts, weights).combined();
  }

  private RunResult combined() {
    RunResult first = parts.get(0);
    long[] cells = new long[core(first).llc().cells().length];
    Arrays.setAll(cells, cell -> Math.round(scaled(part -> core(part).llc().cells()[cell])));
    double cycles = scaled(part -> core(part).cycles());
    CoreResult core =
        new CoreResult(
            instructions,
            Math.round(cycles),
            instructions / cycles,
            mean(part -> core(part).mpki()),
            LlcCounts.of(cells),
            0,
            List.of());
    RunResult.Occupancy occupancy =
        new RunResult.Occupancy(
            first.occupancy().sets(),
            (int) Math.round(mean(part -> part.occupancy().setsUsed())),
            Math.round(mean(part -> part.occupancy().atStart())),
            Math.round(mean(part -> part.occupancy().atEnd())));
    return new RunResult(
        List.of(core),
        List.of(),
        occupancy,
        first.storageBits(),
        first.statistics().stream().map(this::statistic).toList(),
        IntStream.range(0, first.studies().size()).mapToObj(this::tally).toList());
  }

  private Statistic statistic(Statistic ofFirst) {
    ToDoubleFunction<RunResult> value =
        part ->
            part.statistics().stream()
                .filter(other -> other.name().equals(ofFirst.name()))
                .mapToDouble(other -> other.value().doubleValue())
                .sum();
    return ofFirst.isCounter()
        ? new Statistic(ofFirst.name(), ofFirst.help(), Math.round(scaled(value)))
        : new Statistic(ofFirst.name(), ofFirst.help(), mean(value));
  }

  private Tally tally(int index) {
    Tally ofFirst = parts.get(0).studies().get(index);
    IntToDoubleFunction bin =
        number -> scaled(part -> part.studies().get(index).counts().get(number));
    return new Tally(
        ofFirst.name(),
        IntStream.range(0, ofFirst.counts().size()).mapToDouble(bin).boxed().toList());
  }

  private double scaled(ToDoubleFunction<RunResult> count) {
    return instructions * mean(part -> count.applyAsDouble(part) / core(part).instructions());
  }

  private double mean(ToDoubleFunction<RunResult> figure) {
    return IntStream.range(0, parts.size())
        .mapToDouble(i -> weights.get(i) * figure.applyAsDouble(parts.get(i)))
        .sum();
  }

  private static CoreResult core(RunResult part) {
    return part.cores().get(0);
  }
}
