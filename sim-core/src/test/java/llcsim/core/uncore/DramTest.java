package llcsim.core.uncore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import llcsim.core.Fixtures;
import org.junit.jupiter.api.Test;

class DramTest {
  private static final int HIT = 55 + 16;
  private static final int MISS = 165 + 16;
  private static final long NEXT_COLUMN = 8;
  private static final long NEXT_RANK = 8 * 32;
  private static final long NEXT_ROW = 8 * 32 * 8;

  private final Dram dram = new Dram(Fixtures.machine(1).dram());

  @Test
  void aRowStaysOpenUntilItsBankNeedsAnother() {
    assertThat(latency(0, 0)).isEqualTo(MISS);
    assertThat(latency(NEXT_RANK, 1000)).isEqualTo(MISS);
    assertThat(latency(NEXT_COLUMN, 2000)).isEqualTo(HIT);
    assertThat(latency(NEXT_ROW, 3000)).isEqualTo(MISS);
    assertThat(latency(0, 4000)).isEqualTo(MISS);
  }

  @Test
  void banksOverlapButShareTheBus() {
    assertThat(LongStream.range(0, 3).map(bank -> dram.read(bank, 0)))
        .containsExactly(181L, 197L, 213L);
  }

  @Test
  void oneBankServesOneReadAtATime() {
    assertThat(LongStream.of(0, NEXT_ROW).map(block -> dram.read(block, 0)))
        .containsExactly(181L, 346L);
  }

  @Test
  void twoChannelsHaveABusEach() {
    Dram wide = new Dram(Fixtures.machine(4).dram());
    assertThat(LongStream.range(0, 3).map(block -> wide.read(block, 0)))
        .containsExactly(181L, 181L, 197L);
  }

  @Test
  void aLateRequestDoesNotBlockAnEarlierOneThatFollowsItInTheProgram() {
    dram.read(0, 5000);
    assertThat(latency(NEXT_ROW, 100)).isEqualTo(MISS);
  }

  @Test
  void readsWaitOnlyWhileTwentyFourWritesDrain() {
    LongStream.range(0, 35).forEach(i -> dram.write(i % 8 + i / 8 * NEXT_RANK, 0));
    assertThat(latency(7 * NEXT_RANK, 0)).isEqualTo(MISS);
    dram.write(5 * NEXT_RANK, 1000);
    assertThat(latency(6 * NEXT_RANK, 1000)).isEqualTo(30 + 165 + 24 * 16 + 30 + MISS);
  }

  private long latency(long block, long time) {
    return dram.read(block, time) - time;
  }
}
