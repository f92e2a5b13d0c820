package llcsim.runner.experiment;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Draws distinct multisets of workloads, each as likely as any other. */
final class RandomMixes {
  private RandomMixes() {}

  /** How many multisets of this size there are: (workloads + size - 1) choose size. */
  static BigInteger count(int workloads, int size) {
    BigInteger count = BigInteger.ONE;
    for (int i = 0; i < size; i++) {
      count =
          count
              .multiply(BigInteger.valueOf((long) workloads + i))
              .divide(BigInteger.valueOf(i + 1L));
    }
    return count;
  }

  /** Returns mixes as ascending indices, none of them among those taken. So many must exist. */
  static List<List<Integer>> draw(
      int workloads, int size, int count, Set<List<Integer>> taken, long seed) {
    Random random = new Random(seed);
    Set<List<Integer>> mixes = new LinkedHashSet<>();
    while (mixes.size() < count) {
      // Stars and bars: subsets of a longer range stand one-to-one for the multisets.
      Set<Integer> subset = new TreeSet<>();
      while (subset.size() < size) {
        subset.add(random.nextInt(workloads + size - 1));
      }
      List<Integer> mix = new ArrayList<>();
      subset.forEach(element -> mix.add(element - mix.size()));
      if (!taken.contains(mix)) {
        mixes.add(mix);
      }
    }
    return List.copyOf(mixes);
  }
}
