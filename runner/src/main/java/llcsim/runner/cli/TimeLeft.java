package llcsim.runner.cli;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import llcsim.runner.execution.Task;

/** Estimates the time that tasks still need, from the pace of those of their kind so far. */
final class TimeLeft {
  /** So much of a stream shows the pace. */
  private static final double ENOUGH = 0.05;

  private final int threads;
  private final Map<Task.Kind, Work> byKind = new EnumMap<>(Task.Kind.class);

  /** Streams queued and done, and the seconds that the done ones took. */
  private record Work(double queued, double done, double seconds) {
    Work plus(Work other) {
      return new Work(queued + other.queued, done + other.done, seconds + other.seconds);
    }
  }

  TimeLeft(int threads) {
    this.threads = threads;
  }

  void queued(Task task) {
    byKind.merge(task.kind(), new Work(task.streams(), 0, 0), Work::plus);
  }

  /** A task that failed or was cached says nothing of the pace. */
  void ended(Task task, Task.Ending ending, double seconds) {
    byKind.merge(
        task.kind(),
        ending == Task.Ending.DONE
            ? new Work(0, task.streams(), seconds)
            : new Work(-task.streams(), 0, 0),
        Work::plus);
  }

  /** Takes the running tasks with their seconds so far. It is empty while nothing is known. */
  OptionalDouble seconds(Map<Task, Double> running) {
    Map<Task.Kind, Work> now = new EnumMap<>(byKind);
    running.forEach(
        (task, seconds) ->
            now.merge(
                task.kind(),
                new Work(0, task.streams() * task.progress().fraction(), seconds),
                Work::plus));
    OptionalDouble usualPace =
        now.entrySet().stream()
            .filter(entry -> entry.getValue().done() >= ENOUGH)
            .mapToDouble(
                entry ->
                    entry.getValue().seconds()
                        / entry.getValue().done()
                        / entry.getKey().usualCost())
            .min();
    if (usualPace.isEmpty()) {
      return usualPace;
    }
    double total = 0;
    for (Map.Entry<Task.Kind, Work> entry : now.entrySet()) {
      Work work = entry.getValue();
      double pace =
          work.done() >= ENOUGH
              ? work.seconds() / work.done()
              : usualPace.getAsDouble() * entry.getKey().usualCost();
      total += (work.queued() - work.done()) * pace;
    }
    return OptionalDouble.of(Math.max(0, total) / threads);
  }

  /** As in "45 s", "12 min" and "3 h 20 min". */
  static String format(double seconds) {
    long minutes = Math.round(seconds / 60);
    if (seconds < 100) {
      return Math.round(seconds) + " s";
    }
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
