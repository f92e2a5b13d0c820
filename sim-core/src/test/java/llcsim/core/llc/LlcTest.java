package llcsim.core.llc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import llcsim.api.AccessType;
import llcsim.api.Geometry;
import llcsim.api.policy.Access;
import llcsim.api.policy.CacheContents;
import llcsim.api.policy.ReplacementPolicy;
import llcsim.core.Fixtures;
import llcsim.core.support.PluginFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LlcTest {
  private static final Geometry TWO_WAYS = new Geometry(1, 2, 64);

  private final List<String> calls = new ArrayList<>();
  private ToLongFunction<Access> choice = access -> 1;

  @Test
  void thePolicyHearsEachEventOnceInTheDocumentedOrder() {
    Llc llc = cache(TWO_WAYS, true);
    llc.access(0, AccessType.LOAD, 7, 65);
    llc.access(0, AccessType.WRITEBACK, 7, 128);
    llc.access(0, AccessType.RFO, 8, 66);
    llc.access(0, AccessType.PREFETCH, 9, 192);
    choice = access -> ReplacementPolicy.BYPASS;
    llc.access(0, AccessType.LOAD, 7, 256);
    assertThat(calls)
        .containsExactly(
            "fill 0: LOAD pc 7 address 65 evicted -1",
            "fill 1: WRITEBACK pc 0 address 128 evicted -1",
            "hit 0: RFO pc 8 address 66 evicted -1",
            "victim: PREFETCH pc 9 address 192 evicted -1",
            "fill 1: PREFETCH pc 9 address 192 evicted 128",
            "victim: LOAD pc 7 address 256 evicted -1",
            "bypass: LOAD pc 7 address 256 evicted -1");
  }

  @Test
  void itCanAskThePolicyDespiteAnEmptyWay() {
    Llc llc = cache(TWO_WAYS, false);
    assertThat(llc.access(0, AccessType.LOAD, 7, 0)).isEqualTo(Outcome.FILL);
    assertThat(llc.access(0, AccessType.LOAD, 7, 64)).isEqualTo(Outcome.REPLACE_CLEAN);
    assertThat(llc.occupied()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"2,LOAD,way 2", "-1,LOAD,way -1", "-2147483648,WRITEBACK,a writeback may not bypass"})
  void anIllegalVictimIsReportedWithItsAccess(int way, AccessType type, String expected) {
    Llc llc = cache(TWO_WAYS, true);
    choice = access -> way;
    llc.access(0, type, 7, 0);
    llc.access(0, type, 7, 64);
    assertThatThrownBy(() -> llc.access(0, type, 7, 128))
        .isInstanceOf(PluginFailure.class)
        .hasMessageContainingAll("policy 'fake'", "access 3", "address 0x80", expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void countsAddUpAndNoDirtyLineIsLostUnderRandomChoices(int seed) {
    Random random = new Random(seed);
    Geometry geometry = new Geometry(7, 3, 64);
    choice =
        access ->
            !access.isWriteback() && random.nextInt(4) == 0
                ? ReplacementPolicy.BYPASS
                : random.nextInt(3);
    Llc llc = cache(geometry, true);
    llc.startCounting();
    Set<Long> unsaved = new HashSet<>();
    for (int i = 0; i < 5000; i++) {
      AccessType type = AccessType.values()[random.nextInt(4)];
      long block = random.nextInt(60);
      Outcome outcome = llc.access(0, type, 1, block * 64);
      if (outcome == Outcome.REPLACE_DIRTY) {
        assertThat(unsaved.remove(llc.lastAccess().evictedAddress() / 64)).isTrue();
      }
      if (type == AccessType.WRITEBACK) {
        unsaved.add(block);
      }
    }
    CacheContents lines = llc.contents();
    assertThat(
            IntStream.range(0, 21)
                .filter(i -> lines.isDirty(i / 3, i % 3))
                .mapToObj(i -> lines.block(i / 3, i % 3)))
        .containsExactlyInAnyOrderElementsOf(unsaved);
    LlcCounts counts = llc.counts(0);
    assertThat(counts.accesses()).isEqualTo(5000);
    assertThat(counts.hits()).isEqualTo(heard("hit"));
    assertThat(counts.misses())
        .isEqualTo(heard("fill") + heard("bypass"))
        .isEqualTo(geometry.lines() + counts.evictions() + counts.bypasses());
  }

  private long heard(String event) {
    return calls.stream().filter(call -> call.startsWith(event)).count();
  }

  private Llc cache(Geometry geometry, boolean fillsEmptyWaysFirst) {
    return new Llc(
        Fixtures.policy(context -> new Recorder()),
        new LlcSetup(geometry, 1, false, 1, fillsEmptyWaysFirst),
        null);
  }

  private final class Recorder implements ReplacementPolicy {
    @Override
    public void onHit(Access access, int way) {
      note("hit " + way, access);
    }

    @Override
    public int victim(Access access) {
      note("victim", access);
      return (int) choice.applyAsLong(access);
    }

    @Override
    public void onFill(Access access, int way) {
      note("fill " + way, access);
    }

    @Override
    public void onBypass(Access access) {
      note("bypass", access);
    }

    private void note(String event, Access access) {
      calls.add(
          event
              + ": "
              + access.type()
              + " pc "
              + access.pc()
              + " address "
              + access.address()
              + " evicted "
              + access.evictedAddress());
    }
  }
}
