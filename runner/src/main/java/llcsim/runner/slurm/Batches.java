package llcsim.runner.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import llcsim.core.distil.StreamSpec;
import llcsim.core.trace.TraceFile;
import llcsim.runner.execution.Task;
import llcsim.runner.experiment.Simulation;

/** Divides work among tasks. */
final class Batches {
  /** Distilled traces have about one LLC access for so many instructions. */
  private static final int INSTRUCTIONS_PER_ACCESS = 20;

  /** A guess for a compressed trace that does not tell its length. */
  private static final int RECORDS_PER_BYTE = 2;

  private Batches() {}

  /**
   * Cuts the items, in order, into batches of about equal cost: as many as can each have the wanted
   * cost, but no more than the limit. Neighbours share streams, so they stay together.
   */
  static <T> List<List<T>> of(List<T> items, ToDoubleFunction<T> cost, double wanted, int limit) {
    double left = items.stream().mapToDouble(cost).sum();
    int count = (int) Math.max(1, Math.min(Math.min(limit, items.size()), left / wanted));
    List<List<T>> batches = new ArrayList<>();
    int next = 0;
    while (next < items.size()) {
      int later = count - batches.size() - 1;
      double share = left / (later + 1);
      double taken = 0;
      int first = next;
      do {
        taken += cost.applyAsDouble(items.get(next++));
      } while (next < items.size() - later
          && (later == 0 || taken + cost.applyAsDouble(items.get(next)) / 2 <= share));
      batches.add(items.subList(first, next));
      left -= taken;
    }
    return batches;
  }

  /** A distillation's cost, in instructions of a single replay. */
  static double costOf(StreamSpec stream) {
    return Task.Kind.DISTIL.usualCost() * instructionsOf(stream);
  }

  static double costOf(Simulation simulation) {
    return Task.Kind.replaying(simulation.streams().size()).usualCost()
        * simulation.streams().stream().mapToDouble(Batches::instructionsOf).sum();
  }

  private static double instructionsOf(StreamSpec stream) {
    TraceFile trace = stream.trace();
    double records =
        stream.window().measure().isPresent()
            ? stream.window().end()
            : trace.records().orElseGet(() -> RECORDS_PER_BYTE * trace.path().toFile().length());
    return trace.isTimed() ? records : records * INSTRUCTIONS_PER_ACCESS;
  }
}
