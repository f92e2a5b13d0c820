package llcsim.runner.metrics;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import llcsim.core.metrics.MeterGroup;
import llcsim.core.metrics.Snapshot;
import llcsim.core.metrics.SnapshotPublisher;
import llcsim.runner.execution.Task;

/** How far this process has come with its tasks, and how much it has simulated. */
final class Activity {
  private final Stage distilling = new Stage();
  private final Stage replaying = new Stage();
  private final Map<Task.Ending, Integer> streams = new EnumMap<>(Task.Ending.class);
  private final Map<Task, SnapshotPublisher> simulating = new HashMap<>();
  private boolean begun;
  private long reused;
  private long instructions;
  private long accesses;

  /** A task weighs as much as it has streams. */
  private static final class Stage {
    private final Set<Task> running = new HashSet<>();
    private long total;
    private long ended;

    double fraction() {
      double partly =
          running.stream().mapToDouble(task -> task.streams() * task.progress().fraction()).sum();
      return total == 0 ? 1 : (ended + partly) / total;
    }
  }

  boolean hasBegun() {
    return begun;
  }

  void reused() {
    reused++;
  }

  void queued(List<Task> tasks) {
    begun = true;
    tasks.forEach(task -> stageOf(task).total += task.streams());
  }

  void started(Task task) {
    stageOf(task).running.add(task);
  }

  void watch(Task task, SnapshotPublisher publisher) {
    simulating.put(task, publisher);
  }

  void ended(Task task, Task.Ending ending) {
    stageOf(task).running.remove(task);
    stageOf(task).ended += task.streams();
    SnapshotPublisher publisher = simulating.remove(task);
    if (publisher == null) {
      streams.merge(ending, 1, Integer::sum);
    } else {
      instructions += publisher.latest().instructions();
      accesses += publisher.latest().llcAccesses();
    }
  }

  /** The present values. */
  MeterGroup meters() {
    double distilled = begun ? distilling.fraction() : 0;
    double replayed = begun ? replaying.fraction() : 0;
    int hits = streams.getOrDefault(Task.Ending.CACHED, 0);
    int misses = streams.getOrDefault(Task.Ending.DONE, 0);
    long stored = reused;
    long allInstructions = instructions + live(Snapshot::instructions);
    long allAccesses = accesses + live(Snapshot::llcAccesses);
    return meters -> {
      String progress = "How much of this process's work is done, from 0 to 1.";
      meters.with("stage", "distil").gauge("progress.ratio", progress, distilled);
      meters.with("stage", "replay").gauge("progress.ratio", progress, replayed);
      meters.counter("stream.cache.hits", "Request streams found in the cache.", hits);
      meters.counter("stream.cache.misses", "Request streams distilled from a trace.", misses);
      meters.counter("reused.simulations", "Simulations found in the results folder.", stored);
      meters.counter(
          "replayed.instructions", "Instructions that this process replayed.", allInstructions);
      meters.counter(
          "replayed.llc.accesses", "LLC accesses that this process replayed.", allAccesses);
    };
  }

  private long live(ToLongFunction<Snapshot> count) {
    return simulating.values().stream().map(SnapshotPublisher::latest).mapToLong(count).sum();
  }

  private Stage stageOf(Task task) {
    return task.kind() == Task.Kind.DISTIL ? distilling : replaying;
  }
}
