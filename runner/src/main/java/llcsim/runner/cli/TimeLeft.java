package llcsim.runner.cli;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import llcsim.runner.execution.Task;

/**
 * Estimates the time that tasks still need, from the pace of those of their kind so far. All times
 * are seconds since the start.
 */
final class TimeLeft {
  /** So much of a stream shows the pace. */
  private static final double ENOUGH = 0.05;

  /** Until then the JVM is still compiling, and the pace is far below the later one. */
  private static final double SETTLING_SECONDS = 5;

  /** Until then a kind's pace includes too much compiling to guess the other kinds' from it. */
  private static final double GUESSING_SECONDS = 60;

  private final int threads;
  private final Map<Task.Kind, Work> byKind = new EnumMap<>(Task.Kind.class);
  private final Map<Task, Start> running = new LinkedHashMap<>();
  private int replaysStarted;
  private int cachedStreams;

  /** A task is paced if its speed is its own, rather than that of a task that it waits for. */
  private record Start(double time, boolean paced) {}

  /** Streams queued and done, those of the done ones that show the pace, and their seconds. */
  private record Work(double queued, double done, double timed, double seconds) {
    Work plus(Work other) {
      return new Work(
          queued + other.queued, done + other.done, timed + other.timed, seconds + other.seconds);
    }

    static Work of(double streams, Start start, double now) {
      return start.paced()
          ? new Work(0, streams, streams, now - start.time())
          : new Work(0, streams, 0, 0);
    }
  }

  TimeLeft(int threads) {
    this.threads = threads;
  }

  void queued(Task task) {
    byKind.merge(task.kind(), new Work(task.streams(), 0, 0, 0), Work::plus);
  }

  /** The first replays follow a distillation as it writes, and so are as slow as that. */
  void started(Task task, double now) {
    boolean follows =
        task.kind() != Task.Kind.DISTIL
            && replaysStarted++ < threads
            && running.keySet().stream().anyMatch(other -> other.kind() == Task.Kind.DISTIL);
    running.put(task, new Start(now, !follows));
  }

  /** A task that failed or was cached says nothing of the pace. */
  void ended(Task task, Task.Ending ending, double now) {
    Start start = requireNonNull(running.remove(task));
    cachedStreams += ending == Task.Ending.CACHED ? task.streams() : 0;
    byKind.merge(
        task.kind(),
        ending == Task.Ending.DONE
            ? Work.of(task.streams(), start, now)
            : new Work(-task.streams(), 0, 0, 0),
        Work::plus);
  }

  /** In the order in which they started. */
  Set<Task> running() {
    return running.keySet();
  }

  /** The share of the work that is done, by the tasks' usual costs. */
  double fraction() {
    double done = 0;
    double left = 0;
    for (Map.Entry<Task.Kind, Work> entry : workAt(0).entrySet()) {
      done += entry.getValue().done() * entry.getKey().usualCost();
      left += streamsLeft(entry.getKey(), entry.getValue()) * entry.getKey().usualCost();
    }
    return done == 0 ? 0 : done / (done + left);
  }

  /** It is empty while too little is known. */
  OptionalDouble seconds(double now) {
    Map<Task.Kind, Work> work = workAt(now);
    OptionalDouble usualPace =
        work.entrySet().stream()
            .filter(entry -> entry.getValue().timed() >= ENOUGH)
            .mapToDouble(
                entry ->
                    entry.getValue().seconds()
                        / entry.getValue().timed()
                        / entry.getKey().usualCost())
            .min();
    if (usualPace.isEmpty() || now < SETTLING_SECONDS) {
      return OptionalDouble.empty();
    }
    double total = 0;
    double guessed = 0;
    double longest = 0;
    for (Map.Entry<Task.Kind, Work> entry : work.entrySet()) {
      Work its = entry.getValue();
      double pace =
          its.timed() >= ENOUGH
              ? its.seconds() / its.timed()
              : usualPace.getAsDouble() * entry.getKey().usualCost();
      double seconds = streamsLeft(entry.getKey(), its) * pace;
      total += seconds;
      guessed += its.timed() >= ENOUGH ? 0 : seconds;
      // Idle threads cannot help with a task that runs.
      for (Task task : running()) {
        if (task.kind() == entry.getKey()) {
          longest = Math.max(longest, task.streams() * (1 - task.progress().fraction()) * pace);
        }
      }
    }
    return guessed > total / 2 && now < GUESSING_SECONDS
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(longest, total / threads));
  }

  private Map<Task.Kind, Work> workAt(double now) {
    Map<Task.Kind, Work> work = new EnumMap<>(byKind);
    running.forEach(
        (task, start) ->
            work.merge(
                task.kind(),
                Work.of(task.streams() * task.progress().fraction(), start, now),
                Work::plus));
    return work;
  }

  /** As large a share of the streams still to distil is taken to be cached as of those so far. */
  private double streamsLeft(Task.Kind kind, Work work) {
    double left = Math.max(0, work.queued() - work.done());
    if (kind != Task.Kind.DISTIL || cachedStreams == 0) {
      return left;
    }
    double begun = Math.ceil(work.done());
    double sure = Math.min(left, begun - work.done());
    return sure + (left - sure) * begun / (begun + cachedStreams);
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
