package llcsim.policy.ehc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.TestCache;
import llcsim.testkit.Totals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EhcRegionTest extends PolicyContract {
  @Override
  protected PolicyFactory factory() {
    return new EhcRegion();
  }

  @ParameterizedTest
  @CsvSource({"1, 609542, 0, 6cb95f45, 57.3", "4, 552741, 0, 0b475144, 231.2"})
  void matchesItsReference(int cores, long hits, long bypasses, String digest, double storageKb) {
    TestCache cache = CheckStream.cacheFor(cache(), cores);
    assertThat(cache.run(CheckStream.script(cores)))
        .extracting(Totals::hits, Totals::bypasses, Totals::digest)
        .containsExactly(hits, bypasses, digest);
    assertThat(cache.storageBits() / 8192.0).isCloseTo(storageKb, withinPercentage(0.5));
  }
}
