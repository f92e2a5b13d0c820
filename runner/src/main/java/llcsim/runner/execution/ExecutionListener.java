package llcsim.runner.execution;

import java.util.List;
import llcsim.core.replay.RunResult;
import llcsim.core.replay.RunWatcher;
import llcsim.runner.experiment.Simulation;

/** Hears how an execution goes, from several threads. It must not throw or block. */
public interface ExecutionListener {
  /**
   * An earlier process made this simulation, and it is no task. It comes before {@link #queued}.
   */
  default void reused(Simulation simulation, RunResult result) {}

  /** All the tasks, before the first starts. */
  default void queued(List<Task> tasks) {}

  default void started(Task task) {}

  /** A simulation's task has started; the watcher follows it, on its thread. */
  default RunWatcher watch(Task task, Simulation simulation) {
    return RunWatcher.NONE;
  }

  default void ended(Task task, Task.Ending ending) {}
}
