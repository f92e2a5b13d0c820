package llcsim.policy.ship;

import java.util.stream.LongStream;
import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.ScriptedCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShipTest extends PolicyContract {
  @Override
  protected PolicyFactory factory() {
    return new Ship();
  }

  @ParameterizedTest
  @CsvSource({"1, 599161, 0, be033478, 39", "4, 543572, 0, 86eac0ff, 156"})
  void matchesItsReference(int cores, long hits, long bypasses, String digest, double storageKb) {
    CheckStream.expect(cache(), cores, hits, bypasses, digest, storageKb);
  }

  @Test
  void aKernelPcHasItsUnsignedRemainderAsSignature() {
    long kernel = 0xFFFFFFFF81000001L;
    ScriptedCache cache = cache().shape(1, 2).start();
    cache.pc(kernel).loadAll(LongStream.range(100, 120).toArray());
    cache.pc(1).loadAll(1, 2, 1, 2);
    // Inserted as dead, the block goes before the older line that is left.
    cache.pc(Long.remainderUnsigned(kernel, 16_381)).load(3);
    cache.pc(1).load(4).expectEviction(3);
  }
}
