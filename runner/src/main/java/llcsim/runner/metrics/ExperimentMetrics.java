package llcsim.runner.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import llcsim.core.metrics.MeterGroup;
import llcsim.core.metrics.Snapshot;
import llcsim.core.metrics.SnapshotPublisher;
import llcsim.core.replay.RunResult;
import llcsim.core.replay.RunWatcher;
import llcsim.runner.execution.ExecutionListener;
import llcsim.runner.execution.PendingRun;
import llcsim.runner.execution.RunOutcome;
import llcsim.runner.execution.Task;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Purpose;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Simulation;

/**
 * Follows an execution, and gives its meters on request. The lock is taken when a task starts or
 * ends and to list the meters, never while simulating, writing a page or sending it.
 */
public class ExperimentMetrics implements ExecutionListener {
  private final int jobs;
  private final Map<Simulation, List<PendingRun>> needing = new HashMap<>();
  private final Map<Task, Watched> watched = new HashMap<>();
  private final Set<PendingRun> running = new LinkedHashSet<>();
  private final Activity activity = new Activity();
  private final Speedups speedups;
  private final Standings standings;
  private final RecentRuns recent;
  private final int runs;
  private int done;
  private int failed;

  private record Watched(Simulation simulation, SnapshotPublisher publisher) {}

  public ExperimentMetrics(Experiment experiment) {
    jobs = experiment.jobs();
    List<Run> made = experiment.runs().stream().filter(run -> run.refusal().isEmpty()).toList();
    runs = made.size();
    for (Run run : made) {
      PendingRun pending = new PendingRun(run);
      for (Simulation simulation : new HashSet<>(run.simulations())) {
        needing.computeIfAbsent(simulation, key -> new ArrayList<>(1)).add(pending);
      }
    }
    List<Run> results = made.stream().filter(ExperimentMetrics::isResult).toList();
    Labels labels = new Labels(results);
    speedups = new Speedups(results, labels);
    standings = new Standings(results, labels, speedups);
    recent = new RecentRuns(labels, speedups);
  }

  /** Whether the execution got as far as its queue. */
  public synchronized boolean hasBegun() {
    return activity.hasBegun();
  }

  @Override
  public synchronized void reused(Simulation simulation, RunResult result) {
    Snapshot snapshot = Snapshot.of(result);
    activity.reused();
    follow(simulation, () -> snapshot);
    end(simulation, Optional.of(snapshot.measured()));
  }

  @Override
  public synchronized void queued(List<Task> tasks) {
    activity.queued(tasks);
  }

  @Override
  public synchronized void started(Task task) {
    activity.started(task);
  }

  @Override
  public synchronized RunWatcher watch(Task task, Simulation simulation) {
    SnapshotPublisher publisher = new SnapshotPublisher();
    watched.put(task, new Watched(simulation, publisher));
    activity.watch(task, publisher);
    running.addAll(needing.getOrDefault(simulation, List.of()));
    follow(simulation, publisher::latest);
    return publisher;
  }

  @Override
  public synchronized void ended(Task task, Task.Ending ending) {
    activity.ended(task, ending);
    Watched ended = watched.remove(task);
    if (ended != null) {
      end(
          ended.simulation(),
          ending == Task.Ending.DONE
              ? Optional.of(ended.publisher().latest().measured())
              : Optional.empty());
    }
  }

  /** Each holds its values as of now, and equals an earlier one only if they are the same. */
  synchronized List<MeterGroup> meters() {
    List<MeterGroup> meters = new ArrayList<>(List.of(states(), activity.meters()));
    meters.addAll(standings.meters());
    meters.addAll(speedups.meters());
    meters.addAll(recent.meters(running.stream().map(PendingRun::run), jobs));
    return meters;
  }

  private MeterGroup states() {
    Map<String, Integer> counts =
        Map.of(
            "queued",
            runs - running.size() - done - failed,
            "running",
            running.size(),
            "done",
            done,
            "failed",
            failed);
    return meters ->
        counts.forEach(
            (state, count) ->
                meters
                    .with("state", state)
                    .gauge("runs", "The experiment's runs, by their state.", count));
  }

  private void follow(Simulation simulation, Supplier<Snapshot> counts) {
    needing.getOrDefault(simulation, List.of()).stream()
        .map(PendingRun::run)
        .filter(ExperimentMetrics::isResult)
        .forEach(run -> recent.follow(run, simulation, counts));
  }

  private void end(Simulation simulation, Optional<RunResult> result) {
    for (PendingRun pending : needing.getOrDefault(simulation, List.of())) {
      pending
          .end(simulation, result)
          .ifPresent(
              outcome -> {
                running.remove(pending);
                count(outcome);
              });
    }
    needing.remove(simulation);
  }

  private void count(RunOutcome outcome) {
    if (outcome.result().isPresent()) {
      done++;
    } else {
      failed++;
    }
    if (isResult(outcome.run())) {
      recent.end(outcome.run());
      speedups.note(outcome);
      standings.add(outcome);
    }
  }

  /** A run that is made only for a study has no series of its own. */
  private static boolean isResult(Run run) {
    return run.purpose() == Purpose.RESULT;
  }
}
