package llcsim.runner.slurm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import llcsim.core.config.Quantities;
import llcsim.core.distil.CacheFolder;
import llcsim.core.distil.StreamSpec;
import llcsim.core.support.BadInputException;
import llcsim.runner.execution.Execution;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Simulation;
import llcsim.runner.experiment.Workload;
import org.jspecify.annotations.Nullable;

/**
 * Hands an experiment's missing simulations to Slurm, and takes stock when the jobs have ended.
 * Whoever submits holds the results folder.
 */
public final class Dispatcher {
  /** What a task that ran out of memory is taken to have had, if Slurm did not tell it. */
  private static final long USUAL_MEGABYTES = 2048;

  private final SlurmSettings settings;
  private final Consumer<String> news;
  private final Slurm slurm;
  private final Execution execution;
  private @Nullable Inventory inventory;

  /** Calls nothing yet. The news are lines for the user. */
  public Dispatcher(Experiment experiment, SlurmSettings settings, Consumer<String> news) {
    for (StreamSpec stream : Inventory.streamsOf(experiment.simulations().keySet())) {
      if (stream.trace().isPipe()) {
        throw new BadInputException(
            stream.trace().path()
                + ": Slurm jobs cannot read a pipe or standard input; save the trace to a file that the nodes can see");
      }
    }
    this.settings = settings;
    this.news = news;
    slurm = new Slurm(settings.commands());
    execution = new Execution(experiment);
  }

  public Execution execution() {
    return execution;
  }

  /** Refuses what Slurm would refuse, or would never start. */
  public void checkRequest() {
    Slurm.Reply trial = slurm.tryOut(settings.options(settings.limits()));
    // A trial says this too if the nodes are only down for now, and then a real job would wait.
    if (!trial.succeeded() && !trial.text().contains("not available")) {
      throw new BadInputException(
          "Slurm refuses the jobs: "
              + trial.inOneLine()
              + "; check the section 'slurm' of the configuration");
    }
    long longest = slurm.longestTime(trial).orElse(Long.MAX_VALUE);
    if (settings.limits().minutes() > longest) {
      throw settings.error(
          "time",
          "is over the partition's limit of " + longest + " min, so no job would ever start");
    }
  }

  /** Whether this is the experiment that was submitted, with the same traces and plugins. */
  public boolean matches(Submission submission) {
    return submission.fingerprint().equals(inventory().fingerprint());
  }

  /** Records a new submission, which has no jobs yet. */
  public Submission open(List<String> arguments) {
    return Submission.create(
        execution.experiment().out(), settings.commands(), arguments, inventory().fingerprint());
  }

  /** Submits its first attempt. */
  public void start(Submission submission, List<Simulation> missing) {
    submit(submission, missing, settings.limits());
  }

  /**
   * Takes in the results of an attempt whose tasks have ended, and gives each missing one its
   * cause. Returns the simulations that were lost through no fault of their own.
   */
  public List<Simulation> takeStock(Attempt attempt) {
    Map<String, Failure> noted = attempt.submission().failures();
    List<Simulation> lost = new ArrayList<>();
    for (Simulation simulation : execution.collectStored()) {
      inventory()
          .failureOf(simulation, noted)
          .ifPresentOrElse(
              failure -> execution.fail(simulation, failure), () -> lost.add(simulation));
    }
    if (attempt.submission().isCancelled()) {
      lost.forEach(simulation -> execution.fail(simulation, Failure.CANCELLED));
    } else {
      losses(attempt, lost)
          .forEach(
              (loss, its) ->
                  its.forEach(
                      simulation -> execution.fail(simulation, loss.asFailure(attempt.number()))));
    }
    return lost;
  }

  public boolean mayRetry(Attempt attempt) {
    return attempt.number() <= settings.retries() && !attempt.submission().hasEnded();
  }

  /** Submits the next attempt, with twice what the tasks ran out of if the cluster allows that. */
  public void retry(Attempt attempt, List<Simulation> lost) {
    Set<Loss> losses = losses(attempt, lost).keySet();
    Limits limits = attempt.limits();
    OptionalLong had =
        losses.stream()
            .filter(loss -> loss.cause() == Loss.Cause.MEMORY)
            .mapToLong(loss -> loss.megabytes() > 0 ? loss.megabytes() : USUAL_MEGABYTES)
            .max();
    if (had.isPresent()) {
      limits = raised(limits, new Limits(limits.minutes(), 2 * had.getAsLong()));
    }
    if (losses.stream().anyMatch(loss -> loss.cause() == Loss.Cause.TIME)) {
      limits = raised(limits, new Limits(2 * limits.minutes(), limits.megabytes()));
    }
    submit(attempt.submission(), lost, limits);
  }

  private Limits raised(Limits present, Limits wanted) {
    Slurm.Reply trial = slurm.tryOut(settings.options(wanted));
    return trial.succeeded()
        ? new Limits(
            Math.min(wanted.minutes(), slurm.longestTime(trial).orElse(Long.MAX_VALUE)),
            wanted.megabytes())
        : present;
  }

  /** What became of each replay task that had some of the lost simulations. */
  private Map<Loss, List<Simulation>> losses(Attempt attempt, List<Simulation> lost) {
    Map<String, List<Simulation>> byKey =
        lost.stream().collect(Collectors.groupingBy(inventory()::keyOf));
    Map<Loss, List<Simulation>> losses = new HashMap<>();
    for (int task = 0; task < attempt.tasks(Stage.REPLAY); task++) {
      List<Simulation> its =
          attempt.batches(Stage.REPLAY).get(task).stream()
              .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
              .toList();
      if (!its.isEmpty()) {
        losses.put(Loss.read(attempt.log(Stage.REPLAY, task)), its);
      }
    }
    return losses;
  }

  private void submit(Submission submission, List<Simulation> simulations, Limits limits) {
    Inventory keys = inventory();
    Set<String> cached =
        new CacheFolder(execution.cache().folder())
            .entries().stream()
                .map(entry -> Workload.nameOf(entry.file()))
                .collect(Collectors.toSet());
    // Copies of a trace under two names have one stream.
    Set<String> seen = new HashSet<>(cached);
    List<StreamSpec> streams =
        Inventory.streamsOf(simulations).stream()
            .filter(stream -> seen.add(keys.keyOf(stream)))
            .toList();
    double cost = settings.batchCost(submission.lastAttemptNumber() + 1);
    Attempt attempt =
        Attempt.create(
            submission,
            limits,
            slurm.maxArraySize(),
            batches(streams, Batches::costOf, keys::keyOf, cost),
            batches(simulations, Batches::costOf, keys::keyOf, cost));
    List<String> ids = new JobScript(slurm, attempt, settings.options(limits)).submit();
    news.accept(
        "Submitted "
            + counted(simulations.size(), "simulation")
            + (attempt.number() > 1 ? " again" : "")
            + " as "
            + counted(attempt.tasks(Stage.DISTIL), "distil task")
            + " and "
            + counted(attempt.tasks(Stage.REPLAY), "replay task")
            + limits.inWords()
            + " (jobs "
            + ids.get(0)
            + " to "
            + ids.get(ids.size() - 1)
            + ", named "
            + submission.name()
            + ").\nLogs: "
            + attempt.folder());
  }

  private <T> List<List<String>> batches(
      List<T> items, ToDoubleFunction<T> costOf, Function<T, String> keyOf, double cost) {
    return Batches.of(items, costOf, cost, settings.maxTasks()).stream()
        .map(batch -> batch.stream().map(keyOf).toList())
        .toList();
  }

  private static String counted(int count, String noun) {
    return Quantities.format(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** It may have to read every trace, so it waits until the quick checks have passed. */
  private Inventory inventory() {
    if (inventory == null) {
      inventory = new Inventory(execution);
    }
    return inventory;
  }
}
