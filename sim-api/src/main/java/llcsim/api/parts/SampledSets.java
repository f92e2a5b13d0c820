package llcsim.api.parts;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** A choice of sets, for samplers and set duelling. Each chosen set has a slot, from 0. */
public final class SampledSets {
  /** The slot of a set that was not chosen. */
  public static final int NOT_SAMPLED = -1;

  private static final int SHORT_LIST_SETS = 1 << 16;

  private final int[] slots;
  private int count;

  private SampledSets(int sets) {
    slots = new int[sets];
    Arrays.fill(slots, NOT_SAMPLED);
  }

  /** The sets that pass a test, in ascending order. */
  public static SampledSets matching(int sets, IntPredicate test) {
    SampledSets chosen = new SampledSets(sets);
    IntStream.range(0, sets).filter(test).forEach(chosen::add);
    return chosen;
  }

  /** The first {@code count} distinct sets among non-negative draws, each taken modulo the sets. */
  public static SampledSets drawn(int sets, int count, IntSupplier draws) {
    if (count > sets) {
      throw new IllegalArgumentException("cannot sample " + count + " of " + sets + " sets");
    }
    SampledSets chosen = new SampledSets(sets);
    while (chosen.count < count) {
      chosen.add(draws.getAsInt() % sets);
    }
    return chosen;
  }

  /** Pseudo-random sets. With seed 1 they are those of ChampSim's DRRIP and SHiP of 2018. */
  public static SampledSets random(int sets, int count, long seed) {
    // The usual 16 bits of the generator cannot name every set of a larger cache.
    int shift = sets <= SHORT_LIST_SETS ? 16 : 1;
    int[] state = {(int) seed};
    return drawn(
        sets,
        count,
        () -> {
          state[0] = 1103515245 * state[0] + 12345;
          return state[0] >>> shift;
        });
  }

  /** How many sets were chosen. */
  public int count() {
    return count;
  }

  /** Whether the set was chosen. */
  public boolean contains(int set) {
    return slots[set] != NOT_SAMPLED;
  }

  /** The set's place in the order of choosing, or {@link #NOT_SAMPLED}. */
  public int slot(int set) {
    return slots[set];
  }

  private void add(int set) {
    if (!contains(set)) {
      slots[set] = count++;
    }
  }
}
