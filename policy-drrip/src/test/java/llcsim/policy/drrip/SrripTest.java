package llcsim.policy.drrip;

import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.ScriptedCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SrripTest extends PolicyContract {
  @Override
  protected PolicyFactory factory() {
    return new Srrip();
  }

  @ParameterizedTest
  @CsvSource({"1, 505726, 0, b3c2e061, 8", "4, 469454, 0, 91fa3006, 32"})
  void matchesItsReference(int cores, long hits, long bypasses, String digest, double storageKb) {
    CheckStream.expect(cache(), cores, hits, bypasses, digest, storageKb);
  }

  @Test
  void reusedLinesSurviveAScan() {
    ScriptedCache cache = cache().shape(1, 4).start().loadAll(1, 2, 2, 1, 11, 12);
    cache.load(13).expectEviction(11);
    cache.load(14).expectEviction(12);
    cache.load(1).expectHit();
    cache.load(2).expectHit();
  }
}
