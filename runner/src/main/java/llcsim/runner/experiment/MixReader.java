package llcsim.runner.experiment;

import com.typesafe.config.ConfigValue;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import llcsim.core.config.Keys;
import llcsim.core.machine.Machine;

/** Reads the section {@code mixes}: the listed mixes, then the random ones. */
final class MixReader {
  private static final int DEFAULT_SIZE = 4;
  private static final int MAX_RANDOM_MIXES = 100_000;

  private final Keys keys;
  private final Workloads workloads;
  private final int cores;

  MixReader(Keys keys, Workloads workloads, int cores) {
    this.keys = keys;
    this.workloads = workloads;
    this.cores = cores;
  }

  /** The pool is the timed workloads that the experiment lists. */
  List<List<Workload>> read(List<Workload> pool) {
    Set<List<Workload>> mixes = new LinkedHashSet<>();
    keys.items("mixes.list").forEach(item -> mixes.add(listed(item)));
    int count = keys.integer("mixes.count", 0, MAX_RANDOM_MIXES);
    if (count > 0) {
      mixes.addAll(random(pool, count, mixes));
    } else if (cores > 1) {
      pool.stream()
          .filter(workload -> mixes.stream().noneMatch(mix -> mix.contains(workload)))
          .toList()
          .forEach(workload -> mixes.add(Collections.nCopies(cores, workload)));
    }
    return List.copyOf(mixes);
  }

  private List<Workload> listed(ConfigValue item) {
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
            workload.trace().path()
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
              + pool.size()
              + " instruction traces make only "
              + available
              + " distinct mixes of "
              + size
              + (taken.isEmpty() ? "" : " besides the listed ones"));
    }
    return RandomMixes.draw(pool.size(), size, count, taken, keys.count("seed", 0, Long.MAX_VALUE))
        .stream()
        .map(mix -> mix.stream().map(pool::get).toList())
        .toList();
  }
}
