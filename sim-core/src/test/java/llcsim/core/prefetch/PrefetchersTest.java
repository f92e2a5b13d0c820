package llcsim.core.prefetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import llcsim.api.AccessType;
import llcsim.core.Fixtures;
import llcsim.core.machine.CoreSpec;
import org.junit.jupiter.api.Test;

class PrefetchersTest {
  @Test
  void nextLineFollowsEveryLoadButStaysInThePage() {
    CoreSpec core = Fixtures.machine(1).core();
    PrefetchUnit unit = new PrefetchUnit(core.l1d(), 1, core);
    assertThat(requested(unit, 1, 5)).containsExactly(6L);
    assertThat(requested(unit, 1, 63)).isEmpty();
    assertThat(unit.observe(0, AccessType.RFO, 1, 0, false)).isZero();
  }

  @Test
  void strideWaitsForARepeatAndIgnoresTheSameBlock() {
    PrefetchUnit unit = stride();
    assertThat(requested(unit, 1, 20)).isEmpty();
    assertThat(requested(unit, 1, 16)).isEmpty();
    assertThat(requested(unit, 1, 16)).isEmpty();
    assertThat(requested(unit, 2, 12)).isEmpty();
    assertThat(requested(unit, 1, 12)).containsExactly(8L, 4L, 0L);
    assertThat(requested(unit, 1, 8)).containsExactly(4L, 0L);
  }

  @Test
  void strideForgetsTheLeastRecentPc() {
    PrefetchUnit unit = stride("prefetchers.pc-stride.trackers=2");
    for (long block = 0; block < 2; block++) {
      requested(unit, 1, block);
      requested(unit, 2, block);
    }
    requested(unit, 3, 0);
    assertThat(requested(unit, 2, 2)).containsExactly(3L, 4L, 5L);
    assertThat(requested(unit, 1, 2)).isEmpty();
  }

  private static PrefetchUnit stride(String... settings) {
    CoreSpec core = Fixtures.machine(1, settings).core();
    return new PrefetchUnit(core.l2(), 1, core);
  }

  private static List<Long> requested(PrefetchUnit unit, long pc, long block) {
    return IntStream.range(0, unit.observe(0, AccessType.LOAD, pc, block * 64, true))
        .mapToObj(i -> unit.requested(i) / 64)
        .toList();
  }
}
