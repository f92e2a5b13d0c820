package llcsim.runner.slurm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import llcsim.core.distil.CacheSettings;
import llcsim.runner.execution.Execution;
import llcsim.runner.execution.ExecutionListener;
import llcsim.runner.execution.Shutdown;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Simulation;

/** One task of a distil or replay array. */
public final class Worker {
  private final Attempt attempt;
  private final Execution execution;
  private final Inventory inventory;

  public Worker(Attempt attempt, Experiment experiment, SlurmSettings settings) {
    this.attempt = attempt;
    // The cache's limit waits for the report, or tasks would evict streams that others still need.
    execution =
        new Execution(
            new Experiment(
                experiment.keys(),
                experiment.catalog(),
                experiment.runs(),
                experiment.warnings(),
                experiment.out(),
                new CacheSettings(experiment.cache().folder(), Long.MAX_VALUE),
                settings.cpus()));
    inventory = new Inventory(execution);
  }

  /** Does what the experiment still has of the task's batch, and returns what failed. */
  public List<Failure> run(Stage stage, int task, List<ExecutionListener> listeners) {
    Set<String> keys = Set.copyOf(attempt.batches(stage).get(task));
    Map<String, Failure> failed =
        stage == Stage.DISTIL ? distil(keys, listeners) : replay(keys, listeners);
    // A task that is being killed loses its temporary files, which is no fault of its runs.
    if (!Shutdown.hasBegun()) {
      failed.forEach(attempt.submission()::noteFailure);
      attempt.noteDone(stage, task);
    }
    return failed.values().stream().distinct().toList();
  }

  private Map<String, Failure> distil(Set<String> keys, List<ExecutionListener> listeners) {
    Map<String, Failure> failed = new HashMap<>();
    execution
        .distil(inventory.streams(keys), listeners)
        .forEach((stream, failure) -> failed.put(inventory.keyOf(stream), failure));
    return failed;
  }

  private Map<String, Failure> replay(Set<String> keys, List<ExecutionListener> listeners) {
    Map<String, Failure> noted = attempt.submission().failures();
    List<Simulation> wanted =
        execution.collectStored(inventory.simulations(keys)).stream()
            .filter(simulation -> inventory.failureOf(simulation, noted).isEmpty())
            .toList();
    execution.run(wanted, listeners);
    Map<String, Failure> failed = new HashMap<>();
    wanted.forEach(
        simulation ->
            execution
                .failureOf(simulation)
                .ifPresent(failure -> failed.put(inventory.keyOf(simulation), failure)));
    return failed;
  }
}
