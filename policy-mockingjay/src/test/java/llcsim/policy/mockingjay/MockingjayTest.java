package llcsim.policy.mockingjay;

import static org.assertj.core.api.Assertions.assertThat;

import llcsim.api.Geometry;
import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MockingjayTest extends PolicyContract {
  private static final int SIGNATURE = 5;

  private final ReuseDistancePredictor predictor =
      new ReuseDistancePredictor(
          new MockingjaySpec(new Geometry(2048, 16, 64), 1, 127, 105, 8, 11, 10, 16, 5, 16, 200));

  @Override
  protected PolicyFactory factory() {
    return new Mockingjay();
  }

  @ParameterizedTest
  @CsvSource({"1, 597527, 117907, 07277af1, 32.4", "4, 555396, 73493, 2feb673e, 129.6"})
  void matchesItsReference(int cores, long hits, long bypasses, String digest, double storageKb) {
    CheckStream.expect(cache(), cores, hits, bypasses, digest, storageKb);
  }

  /** The check stream does not notice a clamp here. */
  @Test
  void theFirstSampleIsNotClamped() {
    predictor.train(SIGNATURE, 254);
    assertThat(predictor.distance(SIGNATURE)).isEqualTo(254);
  }

  @ParameterizedTest
  @CsvSource({
    "50,66,51",
    "50,65,50",
    "50,34,49",
    "50,35,50",
    "127,200,127",
    "200,210,127",
    "200,100,199",
    "200,200,200"
  })
  void laterSamplesMoveTheDistanceByOne(int first, int sample, int expected) {
    predictor.train(SIGNATURE, first);
    predictor.train(SIGNATURE, sample);
    assertThat(predictor.distance(SIGNATURE)).isEqualTo(expected);
  }
}
