package llcsim.policy.mpppb;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.TestCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpppbTest extends PolicyContract {
  @Override
  protected PolicyFactory factory() {
    return new Mpppb();
  }

  @ParameterizedTest
  @CsvSource({
    "1, false, 576060, 251308, 52c1b918, 29.1",
    "1, true, 577169, 289457, da58e4f2, 28.5",
    "4, false, 533105, 238489, 77b6cdde, 127.5",
    "4, true, 527452, 76178, 93b08606, 121.2"
  })
  void matchesItsReference(
      int cores, boolean prefetching, long hits, long bypasses, String digest, double storageKb) {
    CheckStream.expect(cache().prefetching(prefetching), cores, hits, bypasses, digest, storageKb);
  }

  @Test
  void takesFeaturesAsAParameter() {
    // One weight starts at 1, so the confidence is 1.
    TestCache biasOnly = cache().shape(1, 16).set("features", "BIAS@20");
    long[] full = LongStream.rangeClosed(1, 16).toArray();
    biasOnly.set("bypass-threshold-1", 1).start().loadAll(full).load(99).expectBypass();
    biasOnly.set("bypass-threshold-1", 2).start().loadAll(full).load(99).expectEviction(1);
  }

  @ParameterizedTest
  @CsvSource({
    "features,PC17@3,the feature 'PC17@3'",
    "placement,0:1,must end with",
    "placement,0:16 -256:0,up to 15"
  })
  void refusesMalformedNotation(String parameter, String value, String expected) {
    assertThatThrownBy(() -> cache().set(parameter, value).start()).hasMessageContaining(expected);
  }

  @Test
  void refusesOtherAssociativities() {
    assertThatThrownBy(() -> cache().shape(2048, 8).start())
        .hasMessageContainingAll("'mpppb'", "needs 16 ways");
  }
}
