package llcsim.runner.execution;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import llcsim.core.distil.StreamCache;
import llcsim.core.distil.StreamSpec;
import llcsim.core.replay.Replay;
import llcsim.core.replay.RunResult;
import llcsim.core.replay.RunWatcher;
import llcsim.core.support.BadInputException;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Simulation;
import llcsim.runner.experiment.Workload;
import llcsim.runner.store.RunStore;
import org.jspecify.annotations.Nullable;

/**
 * Makes the simulations that the results folder does not hold yet, in parallel. Each trace is
 * distilled once. A failure stays with its runs.
 */
public final class Execution {
  private final Experiment experiment;
  private final Map<Simulation, List<Run>> simulations;
  private final StreamCache cache;
  private final RunStore store;
  private final Map<Simulation, RunResult> results = new ConcurrentHashMap<>();
  private final Map<Simulation, Failure> failures = new ConcurrentHashMap<>();

  /** Once results cannot be stored, making more would only waste time. */
  private volatile @Nullable BadInputException storeFailure;

  /** Checks the cache folder. Nothing runs yet. */
  public Execution(Experiment experiment) {
    this.experiment = experiment;
    simulations = experiment.simulations();
    cache = new StreamCache(experiment.cache());
    store = new RunStore(experiment, cache);
  }

  public Experiment experiment() {
    return experiment;
  }

  public StreamCache cache() {
    return cache;
  }

  /**
   * Takes in the results that the folder holds by now, and returns the simulations still to make.
   */
  public List<Simulation> collectStored() {
    // Listing the folder also makes an NFS client see the files of other machines.
    store.tidy();
    return collectStored(simulations.keySet());
  }

  /** The same, for some of the simulations. */
  public List<Simulation> collectStored(Collection<Simulation> wanted) {
    if (!store.isNew()) {
      wanted.parallelStream()
          .filter(simulation -> !results.containsKey(simulation))
          .forEach(
              simulation ->
                  store.find(simulation).ifPresent(result -> results.put(simulation, result)));
    }
    return wanted.stream().filter(simulation -> !results.containsKey(simulation)).toList();
  }

  /** Returns when every run has ended. */
  public void run(List<ExecutionListener> listeners) {
    List<Simulation> missing = collectStored();
    for (Simulation simulation : simulations.keySet()) {
      RunResult stored = results.get(simulation);
      if (stored != null) {
        listeners.forEach(listener -> listener.reused(simulation, stored));
      }
    }
    run(missing, listeners);
  }

  /** Makes and stores these simulations, and returns when all have ended. */
  public void run(List<Simulation> wanted, List<ExecutionListener> listeners) {
    TaskQueue queue = new TaskQueue(listeners);
    Map<StreamSpec, SharedStream> streams = new LinkedHashMap<>();
    wanted.forEach(
        simulation ->
            simulation
                .streams()
                .forEach(spec -> streams.computeIfAbsent(spec, SharedStream::new).addUser()));
    Iterator<SharedStream> undistilled = streams.values().iterator();
    Set<StreamSpec> needed = new HashSet<>();
    int queued = 0;
    for (Simulation simulation : wanted) {
      // A simulation's streams are ahead of it in the queue, so waiting for them cannot deadlock.
      // A few more are too, so that no thread waits while there is distilling to do.
      for (needed.addAll(simulation.streams());
          undistilled.hasNext() && queued < needed.size() + experiment.jobs() - 1;
          queued++) {
        queueDistillation(queue, undistilled.next());
      }
      List<SharedStream> inputs = simulation.streams().stream().map(streams::get).toList();
      queue.add(
          Task.Kind.replaying(inputs.size()),
          titleOf(simulation),
          inputs.size(),
          task -> simulate(simulation, inputs, queue.watcherOf(task, simulation)));
    }
    queue.run(experiment.jobs());
    cache.trim();
  }

  /** Puts these streams in the cache, and returns why any could not be made. */
  public Map<StreamSpec, Failure> distil(
      List<StreamSpec> wanted, List<ExecutionListener> listeners) {
    TaskQueue queue = new TaskQueue(listeners);
    List<SharedStream> streams = wanted.stream().map(SharedStream::new).toList();
    streams.forEach(stream -> queueDistillation(queue, stream));
    queue.run(experiment.jobs());
    Map<StreamSpec, Failure> failed = new HashMap<>();
    streams.forEach(
        stream ->
            stream.failure().ifPresent(thrown -> failed.put(stream.spec(), Failure.of(thrown))));
    return failed;
  }

  /** Notes that a simulation failed in another process. */
  public void fail(Simulation simulation, Failure failure) {
    failures.put(simulation, failure);
  }

  public Optional<Failure> failureOf(Simulation simulation) {
    return results.containsKey(simulation)
        ? Optional.empty()
        : Optional.of(failures.getOrDefault(simulation, Failure.INTERRUPTED));
  }

  /** Each run as it stands now; one that has not ended counts as interrupted. */
  public List<RunOutcome> outcomes() {
    return experiment.runs().stream().map(this::outcomeOf).toList();
  }

  private RunOutcome outcomeOf(Run run) {
    if (run.refusal().isPresent()) {
      return RunOutcome.without(run, Optional.empty());
    }
    Optional<Failure> failure =
        run.simulations().stream()
            .flatMap(simulation -> failureOf(simulation).stream())
            .findFirst();
    return failure.isPresent()
        ? RunOutcome.without(run, failure)
        : RunOutcome.of(run, run.simulations().stream().map(results::get).toList());
  }

  private String titleOf(Simulation simulation) {
    Run run = requireNonNull(simulations.get(simulation)).get(0);
    return run
        + (run.simPoints().isEmpty()
            ? ""
            : " (" + run.simPoints().get(run.simulations().indexOf(simulation)).name() + ")");
  }

  private void queueDistillation(TaskQueue queue, SharedStream stream) {
    queue.add(
        Task.Kind.DISTIL,
        "distil " + Workload.nameOf(stream.spec().trace().name()),
        1,
        task -> obtain(stream, task));
  }

  private Task.Ending obtain(SharedStream stream, Task task) {
    BadInputException full = storeFailure;
    if (full != null) {
      stream.abandon(full);
      return Task.Ending.FAILED;
    }
    return stream.obtain(cache, task.progress());
  }

  private Task.Ending simulate(
      Simulation simulation, List<SharedStream> inputs, RunWatcher watcher) {
    try {
      BadInputException full = storeFailure;
      if (full != null) {
        throw full;
      }
      RunResult result = replay(simulation, inputs, watcher);
      store(simulation, result);
      results.put(simulation, result);
      return Task.Ending.DONE;
    } catch (Throwable thrown) {
      fail(simulation, Failure.of(thrown));
      return Task.Ending.FAILED;
    } finally {
      inputs.forEach(SharedStream::release);
    }
  }

  private RunResult replay(Simulation simulation, List<SharedStream> inputs, RunWatcher watcher) {
    boolean follows = !simulation.replay().needsWholeStream();
    try {
      return Replay.run(
          inputs.stream().map(follows ? SharedStream::growing : SharedStream::whole).toList(),
          simulation.replay(),
          cache.folder(),
          watcher);
    } finally {
      // If a distillation failed, that is the cause of whatever the replay met.
      inputs.forEach(SharedStream::whole);
    }
  }

  private void store(Simulation simulation, RunResult result) {
    try {
      store.put(simulation, result);
    } catch (BadInputException e) {
      storeFailure = e;
      throw e;
    }
  }
}
