package llcsim.runner.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.config.Keys;
import llcsim.core.machine.Machine;
import llcsim.core.machine.MachineReader;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.replay.Replay;
import llcsim.core.support.BadInputException;
import llcsim.core.support.PluginFailure;

/** Turns a configuration into runs, and refuses it if any of them is known to be impossible. */
public final class Planner {
  private final Keys keys;
  private final Catalog catalog;
  private final MachineReader machineReader;
  private final Map<Integer, Machine> machines = new HashMap<>();
  private final Set<List<Object>> checked = new HashSet<>();
  private final Map<String, String> refusalsOfMixes = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();

  private Planner(Keys keys) {
    this.keys = keys;
    catalog = Catalog.load(keys);
    machineReader = new MachineReader(keys, catalog);
  }

  public static Experiment plan(Keys keys) {
    return new Planner(keys).plan();
  }

  private Experiment plan() {
    int cores = keys.integer("cores", 1, Machine.MAX_CORES);
    Window window = Window.read(keys);
    List<Configured<PolicyFactory>> policies = policies();
    int jobs =
        keys.isAuto("jobs")
            ? Runtime.getRuntime().availableProcessors()
            : keys.integer("jobs", 1, 4096);

    Workloads workloads = new Workloads(new Traces(keys, catalog), window);
    List<Workload> listed =
        keys.items("workloads").stream()
            .map(item -> workloads.ofFile(Keys.scalar("a workload", item), item))
            .distinct()
            .toList();
    List<List<Workload>> mixes =
        new MixReader(keys, workloads, cores)
            .read(listed.stream().filter(workload -> workload.trace().isTimed()).toList());
    for (Workload workload : listed) {
      if (cores == 1 || !workload.trace().isTimed()) {
        policies.forEach(policy -> add(Role.SINGLE, List.of(workload), cores, policy));
      }
    }
    mixes.forEach(mix -> policies.forEach(policy -> add(Role.MIX, mix, mix.size(), policy)));
    addSoloBaselines(mixes);
    if (runs.isEmpty()) {
      machine(cores);
      throw new BadInputException(
          "nothing to run: give --trace FILE, --mix A,B,C,D or an experiment file with workloads");
    }
    return new Experiment(
        keys,
        catalog,
        window,
        List.copyOf(runs),
        keys.path("out"),
        keys.isAuto("cache") ? defaultCache() : keys.path("cache"),
        jobs);
  }

  private List<Configured<PolicyFactory>> policies() {
    List<Configured<PolicyFactory>> policies =
        keys.items("policy").stream()
            .flatMap(
                item ->
                    Keys.names("a policy", item).stream()
                        .map(name -> catalog.policies().get(name, Keys.place(item))))
            .distinct()
            .toList();
    if (policies.isEmpty()) {
      throw keys.error("policy", "names no policy");
    }
    return policies;
  }

  private void addSoloBaselines(List<List<Workload>> mixes) {
    Configured<PolicyFactory> lru = catalog.policies().get(Run.BASELINE, "the baseline");
    Map<Integer, Set<Workload>> byCores = new TreeMap<>();
    mixes.forEach(
        mix -> byCores.computeIfAbsent(mix.size(), size -> new LinkedHashSet<>()).addAll(mix));
    byCores.forEach(
        (cores, members) ->
            members.forEach(workload -> add(Role.SOLO, List.of(workload), cores, lru)));
  }

  private void add(
      Role role, List<Workload> workloads, int cores, Configured<PolicyFactory> policy) {
    Machine machine = machine(cores);
    if (checked.add(List.of(policy.name(), cores))) {
      refusalsOnly(
          () -> {
            Replay.check(policy, machine);
            Replay.refusalOfMixes(policy, machine)
                .ifPresent(reason -> refusalsOfMixes.put(policy.name(), reason));
          });
    }
    Optional<String> refusal =
        Optional.ofNullable(role == Role.MIX ? refusalsOfMixes.get(policy.name()) : null);
    // Singles are planned first. A policy that has some is only left out of the mixes.
    if (refusal.isPresent() && runs.stream().noneMatch(run -> run.policy().equals(policy))) {
      throw new BadInputException(keys.place("policy") + ": " + refusal.get());
    }
    runs.add(new Run(role, workloads, machine, policy, refusal));
  }

  private Machine machine(int cores) {
    return machines.computeIfAbsent(
        cores,
        count -> {
          Machine machine = machineReader.read(count);
          refusalsOnly(() -> Replay.checkPrefetchers(machine));
          return machine;
        });
  }

  private static void refusalsOnly(Runnable check) {
    try {
      check.run();
    } catch (PluginFailure failsOnlyItsOwnRuns) {
      // Those runs meet it again and report it, and the others go ahead.
    }
  }

  private static Path defaultCache() {
    String caches = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return (caches.isEmpty() ? Path.of(home, ".cache") : Path.of(caches)).resolve("llcsim");
  }
}
