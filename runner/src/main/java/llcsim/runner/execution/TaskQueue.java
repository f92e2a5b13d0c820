package llcsim.runner.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import llcsim.core.replay.RunWatcher;
import llcsim.core.support.Progress;
import llcsim.runner.experiment.Simulation;

/** Runs tasks on a few threads, starting them in order, and tells the listeners. */
final class TaskQueue {
  private final List<ExecutionListener> listeners;
  private final List<Task> tasks = new ArrayList<>();
  private final List<Function<Task, Task.Ending>> work = new ArrayList<>();
  private final AtomicInteger next = new AtomicInteger();

  TaskQueue(List<ExecutionListener> listeners) {
    this.listeners = listeners;
  }

  /** The work must not throw. */
  void add(Task.Kind kind, String title, int streams, Function<Task, Task.Ending> job) {
    tasks.add(new Task(kind, title, streams, new Progress()));
    work.add(job);
  }

  RunWatcher watcherOf(Task task, Simulation simulation) {
    RunWatcher watcher = (state, core) -> task.progress().set(state.position(), state.length());
    for (ExecutionListener listener : listeners) {
      RunWatcher added = listener.watch(task, simulation);
      watcher = added.equals(RunWatcher.NONE) ? watcher : watcher.andThen(added);
    }
    return watcher;
  }

  /** Returns when all have ended. */
  void run(int threads) {
    listeners.forEach(listener -> listener.queued(List.copyOf(tasks)));
    CompletableFuture.allOf(
            IntStream.range(0, Math.min(threads, tasks.size()))
                .mapToObj(
                    i ->
                        CompletableFuture.runAsync(
                            this::drain, worker -> new Thread(worker, "simulation-" + i).start()))
                .toArray(CompletableFuture<?>[]::new))
        .join();
  }

  private void drain() {
    for (int index = next.getAndIncrement(); index < tasks.size(); index = next.getAndIncrement()) {
      Task task = tasks.get(index);
      listeners.forEach(listener -> listener.started(task));
      Task.Ending ending = work.get(index).apply(task);
      listeners.forEach(listener -> listener.ended(task, ending));
    }
  }
}
