package llcsim.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BatchesTest {
  @Test
  void workThatIsWorthLessThanTwoJobsIsOne() {
    assertThat(Batches.of(List.of(5, 5, 5), cost -> cost, 8, 100))
        .containsExactly(List.of(5, 5, 5));
  }

  @Test
  void batchesAreEvenInCostNotInNumber() {
    assertThat(Batches.of(List.of(6, 1, 2, 3, 3, 3), cost -> cost, 6, 100))
        .containsExactly(List.of(6), List.of(1, 2, 3), List.of(3, 3));
  }

  @Test
  void withNoWantedCostEachItemIsAlone() {
    assertThat(Batches.of(List.of(1, 1, 90), cost -> cost, 0, 100))
        .containsExactly(List.of(1), List.of(1), List.of(90));
  }

  @Test
  void everyItemIsInOneBatchAndTheLimitHolds() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      List<Integer> items = random.ints(random.nextInt(40), 1, 1000).boxed().toList();
      int limit = 1 + random.nextInt(12);
      List<List<Integer>> batches = Batches.of(items, cost -> cost, random.nextInt(3000), limit);
      assertThat(batches).hasSizeLessThanOrEqualTo(limit).noneMatch(List::isEmpty);
      assertThat(batches.stream().flatMap(List::stream).toList()).isEqualTo(items);
    }
  }
}
