package llcsim.runner.experiment;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import llcsim.core.config.Keys;
import llcsim.core.config.Quantities;
import llcsim.core.machine.Machine;

/** Reads the section {@code mixes}: the listed mixes, then the random ones. */
final class MixReader {
  private static final int DEFAULT_SIZE = 4;

  private final Keys keys;
  private final Workloads workloads;
  private final int cores;

  MixReader(Keys keys, Workloads workloads, int cores) {
    this.keys = keys;
    this.workloads = workloads;
    this.cores = cores;
  }

  /** How many mixes are listed or to be drawn. */
  long requested() {
    return keys.items("mixes.list").size() + keys.count("mixes.count", 0, Integer.MAX_VALUE);
  }

  /** The pool is the timed workloads that the experiment lists. */
  List<Mix> read(List<Workload> pool) {
    Map<String, Mix> mixes = new LinkedHashMap<>();
    keys.items("mixes.list").forEach(item -> add(listed(item), item, mixes));
    Set<List<Workload>> listed =
        mixes.values().stream().map(Mix::members).collect(Collectors.toSet());
    int count = keys.integer("mixes.count", 0, Integer.MAX_VALUE);
    ConfigValue where = keys.items("mixes.count").get(0);
    if (count > 0) {
      random(pool, count, listed).forEach(members -> add(Mix.of(members), where, mixes));
    } else if (cores > 1) {
      pool.stream()
          .filter(workload -> listed.stream().noneMatch(mix -> mix.contains(workload)))
          .forEach(workload -> add(Mix.of(Collections.nCopies(cores, workload)), where, mixes));
    }
    return List.copyOf(mixes.values());
  }

  private static void add(Mix mix, ConfigValue where, Map<String, Mix> mixes) {
    Mix known = mixes.putIfAbsent(mix.name(), mix);
    if (known != null && !known.equals(mix)) {
      throw Keys.error(where, "two different mixes would both be named '" + mix.name() + "'");
    }
  }

  private Mix listed(ConfigValue item) {
    if (!(item instanceof ConfigObject named)) {
      return Mix.of(members(item));
    }
    Keys.checkFields(named, "a mix", List.of("name", "workloads"), List.of());
    return new Mix(
        Keys.label("a mix", requireNonNull(named.get("name"))),
        members(requireNonNull(named.get("workloads"))));
  }

  private List<Workload> members(ConfigValue item) {
    List<String> names = Keys.names("a member of a mix", item);
    if (names.size() < 2 || names.size() > Machine.MAX_CORES) {
      throw Keys.error(
          item,
          "a mix has 2 to "
              + Machine.MAX_CORES
              + " workloads, not "
              + names
              + "; write --mix a,b,c,d or mixes.list = [[a, b, c, d]]");
    }
    if (cores > 1 && names.size() != cores) {
      throw Keys.error(
          item,
          "the mix has "
              + names.size()
              + " workloads, but cores = "
              + cores
              + " ("
              + keys.place("cores")
              + ")");
    }
    List<Workload> mix = names.stream().map(name -> workloads.ofNameOrFile(name, item)).toList();
    for (Workload workload : mix) {
      if (!workload.trace().isTimed()) {
        throw Keys.error(
            item,
            workload.trace().name()
                + " is an LLC access stream, which has no times to interleave by, so it cannot be in a mix");
      }
    }
    return mix;
  }

  private List<List<Workload>> random(List<Workload> pool, int count, Set<List<Workload>> listed) {
    int size = cores > 1 ? cores : DEFAULT_SIZE;
    Set<List<Integer>> taken =
        listed.stream()
            .filter(mix -> mix.size() == size && pool.containsAll(mix))
            .map(mix -> mix.stream().map(pool::indexOf).sorted().toList())
            .collect(Collectors.toSet());
    BigInteger available =
        RandomMixes.count(pool.size(), size).subtract(BigInteger.valueOf(taken.size()));
    if (available.compareTo(BigInteger.valueOf(count)) < 0) {
      throw keys.error(
          "mixes.count",
          "is "
              + count
              + ", but "
              + Quantities.format(pool.size(), "instruction trace")
              + (pool.size() == 1 ? " makes only " : " make only ")
              + available
              + (available.equals(BigInteger.ONE) ? " distinct mix of " : " distinct mixes of ")
              + size
              + (taken.isEmpty() ? "" : " besides the listed ones")
              + "; give more traces, or --set mixes.count="
              + available);
    }
    return RandomMixes.draw(pool.size(), size, count, taken, keys.count("seed", 0, Long.MAX_VALUE))
        .stream()
        .map(mix -> mix.stream().map(pool::get).toList())
        .toList();
  }
}
