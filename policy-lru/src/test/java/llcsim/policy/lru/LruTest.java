package llcsim.policy.lru;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import llcsim.api.Geometry;
import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.Script;
import llcsim.testkit.ScriptedCache;
import llcsim.testkit.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LruTest extends PolicyContract {
  @Override
  protected PolicyFactory factory() {
    return new Lru();
  }

  @ParameterizedTest
  @CsvSource({"1, 442240, 0, 2db0fdc3, 16", "4, 420031, 0, 87c7f660, 64"})
  void matchesItsReference(int cores, long hits, long bypasses, String digest, double storageKb) {
    CheckStream.expect(cache(), cores, hits, bypasses, digest, storageKb);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,16", "7,3", "64,11"})
  void agreesWithANaiveList(int sets, int ways) {
    ScriptedCache cache = cache().shape(sets, ways).start();
    Map<Long, Deque<Long>> lists = new HashMap<>();
    for (Script.Entry access :
        Script.random(sets, new Geometry(sets, ways, 64), 1, 20_000).entries()) {
      Deque<Long> newestFirst =
          lists.computeIfAbsent(access.block() % sets, set -> new ArrayDeque<>());
      Step step = cache.access(access.type(), access.block());
      assertThat(step.isHit()).isEqualTo(newestFirst.remove(access.block()));
      newestFirst.addFirst(access.block());
      if (newestFirst.size() > ways) {
        step.expectEviction(newestFirst.removeLast());
      }
    }
  }
}
