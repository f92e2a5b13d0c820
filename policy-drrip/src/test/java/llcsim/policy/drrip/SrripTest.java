package llcsim.policy.drrip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.ScriptedCache;
import llcsim.testkit.TestCache;
import llcsim.testkit.Totals;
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
    TestCache cache = CheckStream.cacheFor(cache(), cores);
    assertThat(cache.run(CheckStream.script(cores)))
        .extracting(Totals::hits, Totals::bypasses, Totals::digest)
        .containsExactly(hits, bypasses, digest);
    assertThat(cache.storageBits() / 8192.0).isCloseTo(storageKb, withinPercentage(0.5));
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
