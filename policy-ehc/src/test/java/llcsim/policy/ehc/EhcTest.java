package llcsim.policy.ehc;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.ScriptedCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EhcTest extends PolicyContract {
  @Override
  protected PolicyFactory factory() {
    return new Ehc();
  }

  @ParameterizedTest
  @CsvSource({"1, 611446, 0, 4f460ad8, 40.2", "4, 552819, 0, 9d51f63e, 162.7"})
  void matchesItsReference(int cores, long hits, long bypasses, String digest, double storageKb) {
    CheckStream.expect(cache(), cores, hits, bypasses, digest, storageKb);
  }

  @Test
  void aLineThatHadItsHitGoesFirstAmongEqualAges() {
    // Set 1 is not sampled, so all PCs stay friendly. Writebacks do not age the others.
    ScriptedCache cache = cache().shape(2048, 2).start();
    cache.load(1);
    cache.load(2049);
    cache.load(1).expectHit();
    cache.load(2049).expectHit();
    cache.writeback(4097).expectEviction(1);
    cache.load(6145).expectEviction(2049);
  }

  @Test
  void refusesAnExpectationThatItsCounterCannotHold() {
    assertThatThrownBy(() -> cache().set("expected-hits", 8).start())
        .hasMessageContaining("does not fit efh-bits = 3");
  }
}
