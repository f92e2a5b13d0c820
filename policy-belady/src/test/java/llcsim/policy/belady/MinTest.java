package llcsim.policy.belady;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import llcsim.api.AccessType;
import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.Script;
import llcsim.testkit.Totals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinTest extends PolicyContract {
  @Override
  protected PolicyFactory factory() {
    return new Min();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void equalsAnExhaustiveSearchForBothObjectives(int ways) {
    Random random = new Random(ways);
    int objectivesDiffer = 0;
    for (int trial = 0; trial < 300; trial++) {
      Script script = new Script();
      for (int i = 0; i < 30; i++) {
        script.add(0, AccessType.values()[random.nextInt(4)], 1, 64L * random.nextInt(ways + 4));
      }
      Totals all = cache().shape(1, ways).run(script);
      Totals demand = cache().shape(1, ways).set("objective", "demand-misses").run(script);
      assertThat(all.misses())
          .as("%s", script.entries())
          .isEqualTo(fewestMisses(script, ways, type -> true));
      assertThat(demand.demandMisses())
          .as("%s", script.entries())
          .isEqualTo(fewestMisses(script, ways, AccessType::isDemand));
      objectivesDiffer += demand.demandMisses() < all.demandMisses() ? 1 : 0;
    }
    assertThat(objectivesDiffer).isGreaterThan(50);
  }

  /** Follows every legal choice; a state is the set of cached blocks, as a bit mask. */
  private static long fewestMisses(Script script, int ways, Predicate<AccessType> counts) {
    Map<Integer, Long> states = Map.of(0, 0L);
    for (Script.Entry access : script.entries()) {
      int block = 1 << access.block();
      Map<Integer, Long> next = new HashMap<>();
      states.forEach(
          (cached, misses) -> {
            boolean hit = (cached & block) != 0;
            long cost = misses + (!hit && counts.test(access.type()) ? 1 : 0);
            if (hit || Integer.bitCount(cached) < ways) {
              next.merge(cached | block, cost, Math::min);
              return;
            }
            if (access.type() != AccessType.WRITEBACK) {
              next.merge(cached, cost, Math::min);
            }
            for (int rest = cached; rest != 0; rest &= rest - 1) {
              next.merge(cached & ~Integer.lowestOneBit(rest) | block, cost, Math::min);
            }
          });
      states = next;
    }
    return Collections.min(states.values());
  }
}
