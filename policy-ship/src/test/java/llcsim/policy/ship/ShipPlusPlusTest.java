package llcsim.policy.ship;

import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.ScriptedCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShipPlusPlusTest extends PolicyContract {
  @Override
  protected PolicyFactory factory() {
    return new ShipPlusPlus();
  }

  @ParameterizedTest
  @CsvSource({
    "1, false, 629282, 0, 49c19f4d, 20",
    "1, true, 629282, 0, 49c19f4d, 20",
    "4, false, 568716, 0, 297676dd, 74.25",
    "4, true, 569531, 0, c4f7f35b, 74.25"
  })
  void matchesItsReference(
      int cores, boolean prefetching, long hits, long bypasses, String digest, double storageKb) {
    CheckStream.expect(cache().prefetching(prefetching), cores, hits, bypasses, digest, storageKb);
  }

  @Test
  void aPrefetchedLineIsDistantAfterItsFirstUse() {
    ScriptedCache cache = cache().shape(1, 2).start().pc(0x1234).loadAll(1);
    cache.prefetch(2);
    cache.load(2).expectHit();
    cache.load(3).expectEviction(2);
  }
}
