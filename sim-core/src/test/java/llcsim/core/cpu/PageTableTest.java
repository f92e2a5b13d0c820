package llcsim.core.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import llcsim.core.Fixtures;
import org.junit.jupiter.api.Test;

class PageTableTest {
  private static final int PAGES = 50_000;

  @Test
  void placesPagesOneToOneInRunsAndRemembersThem() {
    PageTable table = new PageTable(Fixtures.machine(1).core());
    long[] frames = frames(table);
    assertThat(Arrays.stream(frames).distinct().count()).isEqualTo(PAGES);
    assertThat(frames(table)).isEqualTo(frames);
    // Runs of 1, 2, 4, ... 512 pages are 102.3 pages long on average.
    long runs = IntStream.range(1, PAGES).filter(i -> frames[i] != frames[i - 1] + 1).count();
    assertThat((double) PAGES / runs).isCloseTo(102.3, withinPercentage(20));
  }

  @Test
  void placementFollowsTheSeed() {
    long[] first = frames(new PageTable(Fixtures.machine(1).core()));
    assertThat(frames(new PageTable(Fixtures.machine(4).core()))).isEqualTo(first);
    assertThat(frames(new PageTable(Fixtures.machine(1, "seed=2").core()))).isNotEqualTo(first);
  }

  private static long[] frames(PageTable table) {
    return LongStream.range(0, PAGES).map(page -> table.frameOf(page * 4099)).toArray();
  }
}
