package llcsim.policy.drrip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import llcsim.api.AccessType;
import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrripTest extends PolicyContract {
  @Override
  protected PolicyFactory factory() {
    return new Drrip();
  }

  @ParameterizedTest
  @CsvSource({"1, 490707, 0, 8a41ee2b, 12", "4, 476991, 0, 5ca8cd0f, 48"})
  void matchesItsReference(int cores, long hits, long bypasses, String digest, double storageKb) {
    CheckStream.expect(cache(), cores, hits, bypasses, digest, storageKb);
  }

  @Test
  void keepsPartOfALoopThatIsTwiceTheCache() {
    Script loop = new Script();
    LongStream.range(0, 400_000).forEach(i -> loop.add(0, AccessType.LOAD, 1, i % 8192 * 64));
    assertThat(cache().shape(256, 16).run(loop).hits()).isBetween(120_000L, 200_000L);
  }

  @Test
  void refusesTooFewSetsForItsLeaders() {
    assertThatThrownBy(() -> cache().shape(7, 16).cores(4).start())
        .hasMessageContainingAll("'drrip'", "7 sets", "leader sets");
  }
}
