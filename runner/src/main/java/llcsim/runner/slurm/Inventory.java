package llcsim.runner.slurm;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import llcsim.core.distil.StreamSpec;
import llcsim.core.support.Checksums;
import llcsim.runner.execution.Execution;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Failure;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Simulation;
import llcsim.runner.experiment.Workload;

/**
 * Names an experiment's streams and simulations by checksums of all that decides them. Jobs know
 * their work by these keys, so after an edit they still do what is unchanged, and nothing else.
 */
final class Inventory {
  private final Experiment experiment;
  private final Map<StreamSpec, String> streamKeys;
  private final Map<Simulation, String> simulationKeys = new LinkedHashMap<>();

  /** Reads each trace whose checksum the cache does not remember. */
  Inventory(Execution execution) {
    experiment = execution.experiment();
    Set<Simulation> simulations = experiment.simulations().keySet();
    streamKeys =
        streamsOf(simulations).parallelStream()
            .collect(Collectors.toMap(Function.identity(), execution.cache()::keyOf));
    for (Simulation simulation : simulations) {
      simulationKeys.put(
          simulation,
          Checksums.ofText(
              simulation.streams().stream().map(this::keyOf).toList() + " " + simulation.replay()));
    }
  }

  static List<StreamSpec> streamsOf(Collection<Simulation> simulations) {
    return simulations.stream()
        .flatMap(simulation -> simulation.streams().stream())
        .distinct()
        .toList();
  }

  String keyOf(StreamSpec stream) {
    return requireNonNull(streamKeys.get(stream));
  }

  String keyOf(Simulation simulation) {
    return requireNonNull(simulationKeys.get(simulation));
  }

  /** Those that have one of the keys. */
  List<StreamSpec> streams(Set<String> keys) {
    return streamsOf(simulationKeys.keySet()).stream()
        .filter(stream -> keys.contains(keyOf(stream)))
        .toList();
  }

  /** Those that have one of the keys. */
  List<Simulation> simulations(Set<String> keys) {
    return simulationKeys.keySet().stream()
        .filter(simulation -> keys.contains(keyOf(simulation)))
        .toList();
  }

  /** The noted failure that ends a simulation: a stream's first, as in a local run. */
  Optional<Failure> failureOf(Simulation simulation, Map<String, Failure> noted) {
    return Stream.concat(
            simulation.streams().stream().map(this::keyOf), Stream.of(keyOf(simulation)))
        .filter(noted::containsKey)
        .findFirst()
        .map(noted::get);
  }

  /** Equal for experiments that have the same runs and would give the same figures. */
  String fingerprint() {
    return Checksums.ofText(
        List.of(
                experiment.runs().stream().map(Run::toString).toList(),
                List.copyOf(simulationKeys.values()),
                experiment.workloads().stream()
                    .flatMap(workload -> workload.simPoints().stream())
                    .map(Workload.SimPoint::weight)
                    .toList())
            .toString());
  }
}
