package llcsim.runner.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.config.Keys;
import llcsim.core.config.Quantities;
import llcsim.core.config.SweepPoint;
import llcsim.core.distil.StreamSpec;
import llcsim.core.machine.Machine;
import llcsim.core.machine.MachineReader;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.replay.Feasibility;
import llcsim.core.replay.ReplaySpec;
import llcsim.core.study.Studies;
import llcsim.core.support.BadInputException;
import llcsim.core.support.PluginFailure;
import llcsim.core.trace.TraceFile;

/** Plans the runs of one point of a sweep, or of an experiment that has no sweep. */
final class PointPlanner {
  private final Keys keys;
  private final Map<String, String> sweep;
  private final Catalog catalog;
  private final TraceOpener opener;
  private final Set<String> warnings;
  private final MachineReader machineReader;
  private final Window singleWindow;
  private final Window mixWindow;
  private final long interval;
  private final boolean packSets;
  private final Map<Integer, Machine> machines = new HashMap<>();
  private final Map<List<Object>, Optional<String>> refusalsOfMixes = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();

  PointPlanner(SweepPoint point, Catalog catalog, TraceOpener opener, Set<String> warnings) {
    keys = point.keys();
    sweep = point.values();
    this.catalog = catalog;
    this.opener = opener;
    this.warnings = warnings;
    machineReader = new MachineReader(keys, catalog);
    singleWindow = Window.read(keys);
    mixWindow = Window.readForMixes(keys);
    interval =
        keys.text("interval").equalsIgnoreCase("none")
            ? 0
            : keys.count("interval", 1, Window.MAX_COUNT);
    packSets = keys.flag("pack-sets");
  }

  List<Run> plan(RunLimit limit) {
    int cores = keys.integer("cores", 1, Machine.MAX_CORES);
    List<Contender> contenders = Contender.read(keys, catalog);
    StudyPlan studies = new StudyPlan(keys, catalog, contenders);
    Workloads workloads = new Workloads(path -> opener.open(path, keys, catalog), warnings);
    List<Workload> listed =
        keys.items("workloads").stream()
            .flatMap(item -> workloads.ofItem(item).stream())
            .distinct()
            .toList();
    List<Workload> singles =
        listed.stream().filter(workload -> cores == 1 || !workload.trace().isTimed()).toList();
    MixReader mixReader = new MixReader(keys, workloads, cores);
    if (listed.isEmpty() && keys.items("mixes.list").isEmpty()) {
      machine(cores);
      throw new BadInputException(
          "nothing to run: give --trace FILE, --mix A,B,C,D or an experiment file with workloads");
    }
    limit.check((singles.size() + mixReader.requested()) * contenders.size());
    List<Mix> mixes =
        mixReader.read(listed.stream().filter(workload -> workload.trace().isTimed()).toList());
    singles.forEach(
        workload -> addSingles(Mix.of(List.of(workload)), machine(cores), contenders, studies));
    mixes.forEach(
        mix ->
            contenders.forEach(
                contender ->
                    add(
                        Role.MIX,
                        Purpose.RESULT,
                        mix,
                        contender,
                        machine(mix.members().size()),
                        Studies.NONE)));
    addSoloBaselines(mixes);
    if (singles.isEmpty() && studies.any()) {
      warnings.add(
          "the studies and demand-MIN are left out where there are only mixes; they need workloads that run alone, with cores = 1");
    }
    return runs;
  }

  private void addSingles(
      Mix alone, Machine machine, List<Contender> contenders, StudyPlan studies) {
    boolean possible = machine.llc().prefetcher().isEmpty();
    contenders.forEach(
        contender ->
            add(
                Role.SINGLE,
                Purpose.RESULT,
                alone,
                contender,
                machine,
                possible ? studies.of(contender) : Studies.NONE));
    if (possible) {
      studies
          .others()
          .forEach(
              other -> add(Role.SINGLE, Purpose.STUDY, alone, other, machine, studies.of(other)));
      studies
          .demandMin()
          .ifPresent(
              min -> add(Role.SINGLE, Purpose.DEMAND_MIN, alone, min, machine, Studies.NONE));
    } else if (studies.any()) {
      warnings.add(
          "the studies and demand-MIN are left out where the LLC has a prefetcher, whose accesses depend on the policy");
    }
  }

  private void addSoloBaselines(List<Mix> mixes) {
    Contender lru = new Contender(catalog.policies().get(Run.BASELINE, "the baseline"), "");
    Map<Integer, Set<Workload>> byCores = new TreeMap<>();
    mixes.forEach(
        mix ->
            byCores
                .computeIfAbsent(mix.members().size(), size -> new LinkedHashSet<>())
                .addAll(mix.members()));
    byCores.forEach(
        (cores, members) ->
            members.forEach(
                workload ->
                    add(
                        Role.SOLO,
                        Purpose.RESULT,
                        Mix.of(List.of(workload)),
                        lru,
                        machine(cores),
                        Studies.NONE)));
    if (byCores.values().stream()
        .flatMap(Set::stream)
        .anyMatch(workload -> workload.simPoints().size() > 1)) {
      warnings.add(
          "in a mix and its baselines, a workload of several SimPoints runs only its heaviest");
    }
  }

  private void add(
      Role role, Purpose purpose, Mix mix, Contender contender, Machine machine, Studies studies) {
    Optional<String> refusalOfMixes =
        refusalsOfMixes.computeIfAbsent(
            List.of(contender, machine.cores()), key -> check(contender.policy(), machine));
    Optional<String> refusal = role == Role.MIX ? refusalOfMixes : Optional.empty();
    // Singles are planned first. A policy that has some is only left out of the mixes.
    if (refusal.isPresent() && runs.stream().noneMatch(run -> run.contender().equals(contender))) {
      throw new BadInputException(keys.place("policy") + ": " + refusal.get());
    }
    ReplaySpec replay =
        new ReplaySpec(
            machine,
            contender.policy(),
            studies,
            purpose == Purpose.RESULT ? interval : 0,
            packSets && !mix.members().get(0).trace().isTimed());
    List<Simulation> simulations =
        role == Role.SINGLE
            ? mix.members().get(0).simPoints().stream()
                .map(
                    simPoint ->
                        new Simulation(
                            List.of(stream(simPoint.trace(), machine, singleWindow)), replay))
                .toList()
            : List.of(
                new Simulation(
                    mix.members().stream()
                        .map(member -> stream(member.trace(), machine, mixWindow))
                        .toList(),
                    replay));
    runs.add(new Run(role, purpose, mix, contender, sweep, simulations, refusal));
  }

  private StreamSpec stream(TraceFile trace, Machine machine, Window window) {
    trace.records().ifPresent(length -> window.checkFits(trace.name(), length, trace.unit()));
    if (trace.isTimed() && interval % window.markInterval() != 0) {
      throw keys.conflict(
          "interval ("
              + Quantities.format(interval)
              + ") must be a multiple of mark-interval ("
              + Quantities.format(window.markInterval())
              + ")",
          "interval",
          "mark-interval");
    }
    return StreamSpec.of(trace, machine, window);
  }

  /** Returns why the policy cannot run on a mix, if it cannot. */
  private Optional<String> check(Configured<PolicyFactory> policy, Machine machine) {
    try {
      Feasibility.check(policy, machine);
      return Feasibility.refusalOfMixes(policy, machine);
    } catch (PluginFailure failsOnlyItsOwnRuns) {
      // Those runs meet it again and report it, and the others go ahead.
      return Optional.empty();
    }
  }

  private Machine machine(int cores) {
    return machines.computeIfAbsent(
        cores,
        count -> {
          Machine machine = machineReader.read(count);
          try {
            Feasibility.checkPrefetchers(machine);
          } catch (PluginFailure failsOnlyItsOwnRuns) {
            // As for a policy.
          }
          return machine;
        });
  }
}
