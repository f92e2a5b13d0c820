package llcsim.policy.ehc;

import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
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
    CheckStream.expect(cache(), cores, hits, bypasses, digest, storageKb);
  }
}
