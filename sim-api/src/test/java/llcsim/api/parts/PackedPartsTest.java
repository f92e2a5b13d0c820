package llcsim.api.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import llcsim.api.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts that pack a set into words, against the plain loops that they stand for. */
class PackedPartsTest {
  private static final int SETS = 3;
  private static final int STEPS = 3000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 8, 15, 16, 17, 40})
  void anLruOrderIsAListOfWays(int ways) {
    LruOrder order = new LruOrder(SETS, ways);
    List<List<Integer>> oldestFirst =
        Stream.<List<Integer>>generate(
                () -> new ArrayList<>(IntStream.range(0, ways).boxed().toList()))
            .limit(SETS)
            .toList();
    boolean[][] used = new boolean[SETS][ways];
    Random random = new Random(ways);
    for (int step = 0; step < STEPS; step++) {
      int set = random.nextInt(SETS);
      int way = random.nextInt(ways);
      assertThat(order.leastRecent(set)).isEqualTo(oldestFirst.get(set).get(0));
      assertThat(order.isUsed(set, way)).isEqualTo(used[set][way]);
      order.touch(set, way);
      used[set][way] = true;
      oldestFirst.get(set).remove(Integer.valueOf(way));
      oldestFirst.get(set).add(way);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 2", "16, 3", "16, 7", "17, 2", "40, 7"})
  void anRrpvTableIsAListOfNumbers(int ways, int bits) {
    RrpvTable table = new RrpvTable(new Geometry(SETS, ways, 64), bits);
    int max = (1 << bits) - 1;
    List<List<Integer>> sets =
        Stream.<List<Integer>>generate(() -> new ArrayList<>(Collections.nCopies(ways, max)))
            .limit(SETS)
            .toList();
    Random random = new Random(ways);
    for (int step = 0; step < STEPS; step++) {
      int set = random.nextInt(SETS);
      int way = random.nextInt(ways);
      int value = random.nextInt(max + 1);
      List<Integer> plain = sets.get(set);
      assertThat(
              List.of(
                  table.first(set, value),
                  table.last(set, value),
                  table.highest(set),
                  table.get(set, way)))
          .containsExactly(
              plain.indexOf(value),
              plain.lastIndexOf(value),
              Collections.max(plain),
              plain.get(way));
      if (step % 50 == 0) {
        while (!plain.contains(max)) {
          plain.replaceAll(rrpv -> rrpv + 1);
        }
        assertThat(table.victim(set)).isEqualTo(plain.indexOf(max));
      } else if (step % 10 == 0) {
        plain.replaceAll(rrpv -> rrpv < value ? rrpv + 1 : rrpv);
        table.ageBelow(set, value);
      } else {
        plain.set(way, value);
        table.set(set, way, value);
      }
    }
  }

  @Test
  void theTabledHashIsTwoHalvesOfItsRounds() {
    new Random(1)
        .longs(STEPS)
        .forEach(
            value -> assertThat(Crc.hash(value, 32)).isEqualTo(Crc.hash(Crc.hash(value, 16), 16)));
  }
}
