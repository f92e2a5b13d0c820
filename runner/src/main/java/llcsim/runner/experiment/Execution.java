package llcsim.runner.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import llcsim.core.distil.StreamCache;
import llcsim.core.replay.Replay;
import llcsim.core.replay.RunResult;
import llcsim.core.stream.RequestStream;
import llcsim.core.support.Progress;

/**
 * Distils each trace once and replays it for each run, in parallel. A failure stays with its runs.
 */
public final class Execution {
  /** A distillation or a run that has started. */
  public record Task(String title, Progress progress) {}

  /** Hears of tasks, on their own threads. */
  public interface Listener {
    void started(Task task);

    void finished(Task task, boolean succeeded);
  }

  private final Experiment experiment;
  private final StreamCache cache;
  private final Map<String, CompletableFuture<RequestStream>> streams = new ConcurrentHashMap<>();
  private final IdentityHashMap<Run, CompletableFuture<RunResult>> results =
      new IdentityHashMap<>();

  /** Checks the cache folder. Nothing runs yet. */
  public Execution(Experiment experiment) {
    this.experiment = experiment;
    cache = new StreamCache(experiment.cache());
    experiment
        .workloads()
        .forEach(workload -> streams.put(workload.name(), new CompletableFuture<>()));
    experiment.runs().stream()
        .filter(run -> run.refusal().isEmpty())
        .forEach(run -> results.put(run, new CompletableFuture<>()));
  }

  public int taskCount() {
    return streams.size() + results.size();
  }

  /** Returns when every run has ended. */
  public void run(Listener listener) {
    ExecutorService pool = Executors.newFixedThreadPool(experiment.jobs());
    try {
      Set<String> started = new HashSet<>();
      for (Run run : experiment.runs()) {
        for (Workload workload : run.workloads()) {
          if (started.add(workload.name())) {
            pool.execute(
                () ->
                    perform(
                        "distil " + workload.name(),
                        listener,
                        streamOf(workload),
                        progress ->
                            cache.streamOf(
                                workload.trace(), run.machine(), experiment.window(), progress)));
          }
        }
      }
      // Every distillation is ahead of these in the queue, so waiting for one cannot deadlock.
      for (Run run : experiment.runs()) {
        CompletableFuture<RunResult> result = results.get(run);
        if (result != null) {
          pool.execute(
              () -> {
                awaitAll(run.workloads().stream().map(this::streamOf).toList());
                perform(run.toString(), listener, result, progress -> replay(run, progress));
              });
        }
      }
      awaitAll(results.values());
    } finally {
      pool.shutdown();
    }
  }

  /** Each run as it stands now; one that has not ended counts as interrupted. */
  public List<RunOutcome> outcomes() {
    return experiment.runs().stream().map(this::outcomeOf).toList();
  }

  /** A workload's stream, if it has been distilled. */
  public Optional<RequestStream> distilled(Workload workload) {
    CompletableFuture<RequestStream> stream = streamOf(workload);
    return stream.isDone() && !stream.isCompletedExceptionally()
        ? Optional.of(stream.join())
        : Optional.empty();
  }

  private RunOutcome outcomeOf(Run run) {
    CompletableFuture<RunResult> result = results.get(run);
    if (result == null) {
      return new RunOutcome(run, Optional.empty(), Optional.empty());
    }
    return result
        .handle(
            (value, thrown) ->
                thrown == null ? RunOutcome.of(run, value) : RunOutcome.of(run, Failure.of(thrown)))
        .getNow(RunOutcome.of(run, new Failure("interrupted before it ended", false)));
  }

  private RunResult replay(Run run, Progress progress) {
    List<RequestStream> inputs =
        run.workloads().stream().map(workload -> streamOf(workload).join()).toList();
    return Replay.run(inputs, run.machine(), run.policy(), cache.folder(), progress);
  }

  private CompletableFuture<RequestStream> streamOf(Workload workload) {
    return requireNonNull(streams.get(workload.name()));
  }

  /** Waits for them to end, well or not. */
  private static void awaitAll(Collection<? extends CompletableFuture<?>> tasks) {
    CompletableFuture.allOf(tasks.toArray(CompletableFuture<?>[]::new))
        .exceptionally(failure -> null)
        .join();
  }

  private static <T> void perform(
      String title, Listener listener, CompletableFuture<T> outcome, Function<Progress, T> work) {
    Task task = new Task(title, new Progress());
    try {
      listener.started(task);
      T value = work.apply(task.progress());
      listener.finished(task, true);
      outcome.complete(value);
    } catch (Throwable thrown) {
      try {
        listener.finished(task, false);
      } finally {
        outcome.completeExceptionally(thrown);
      }
    }
  }
}
