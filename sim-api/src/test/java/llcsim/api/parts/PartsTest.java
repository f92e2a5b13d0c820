package llcsim.api.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import llcsim.api.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest {
  @Test
  void crcGivesTheKnownValues() {
    assertThat(Crc.hash(0x400000, 32)).isEqualTo(0xF0794F05L);
    assertThat(Crc.hash(0x1000005, 3)).isEqualTo(0xD6F6A3E8L);
  }

  @Test
  void libcRandomGivesGlibcsSequences() {
    assertThat(IntStream.generate(new LibcRandom(1)::next).limit(3))
        .containsExactly(1804289383, 846930886, 1681692777);
    assertThat(new LibcRandom(42).next()).isEqualTo(71876166);
  }

  @ParameterizedTest
  @CsvSource({"2048,1662", "8192,5758"})
  void randomSetsAreChampSims(int sets, int second) {
    SampledSets chosen = SampledSets.random(sets, 4, 1);
    assertThat(IntStream.of(454, second, 1921, 1131).map(chosen::slot)).containsExactly(0, 1, 2, 3);
    assertThat(chosen.contains(0)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 65_536, 100_003})
  void randomSetsCanCoverAWholeCache(int sets) {
    assertThat(SampledSets.random(sets, sets, 5).count()).isEqualTo(sets);
  }

  @Test
  void countersStopAtBothEnds() {
    SaturatingCounters counters = new SaturatingCounters(2, -1, 1, 0);
    for (int i = 0; i < 3; i++) {
      counters.increment(0);
      counters.decrement(1);
    }
    assertThat(List.of(counters.get(0), counters.get(1))).containsExactly(1, -1);
  }

  @Test
  void rripAgesTheWholeSetUntilALineIsDistant() {
    RrpvTable rrpv = new RrpvTable(new Geometry(1, 3, 64), 2);
    rrpv.set(0, 0, 0);
    rrpv.set(0, 1, 1);
    rrpv.set(0, 2, 1);
    assertThat(rrpv.victim(0)).isEqualTo(1);
    assertThat(IntStream.range(0, 3).map(way -> rrpv.get(0, way))).containsExactly(2, 3, 3);
  }
}
