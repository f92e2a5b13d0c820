package llcsim.policy.hawkeye;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import llcsim.api.AccessType;
import llcsim.api.policy.PolicyFactory;
import llcsim.testkit.CheckStream;
import llcsim.testkit.PolicyContract;
import llcsim.testkit.ScriptedCache;
import llcsim.testkit.Totals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The check stream cannot see a line's prefetched flag. Here the line is evicted as friendly, which
 * detrains the predictor that the flag selects; one step makes its PC averse there.
 */
class HawkeyeTest extends PolicyContract {
  private static final long PC = 0x1000;
  private static final long OTHER_PC = 0x2000;

  @Override
  protected PolicyFactory factory() {
    return new Hawkeye();
  }

  @ParameterizedTest
  @CsvSource({"1, 613602, 0, 345405d4, 28.2", "4, 553326, 0, f3387a43, 114.7"})
  void matchesItsReference(int cores, long hits, long bypasses, String digest, double storageKb) {
    CheckStream.expect(cache(), cores, hits, bypasses, digest, storageKb);
  }

  @Test
  void aPrefetchHitLeavesTheFlagSet() {
    assertThat(detrained(AccessType.PREFETCH, AccessType.PREFETCH))
        .containsExactly(AccessType.PREFETCH);
  }

  @Test
  void aPrefetchHitLeavesTheFlagClear() {
    assertThat(detrained(AccessType.LOAD, AccessType.PREFETCH)).containsExactly(AccessType.LOAD);
  }

  @Test
  void aWritebackHitClearsTheFlag() {
    assertThat(detrained(AccessType.PREFETCH, AccessType.WRITEBACK))
        .containsExactly(AccessType.LOAD);
  }

  @Test
  void aWritebackFillClearsTheFlagButInheritsThePc() {
    ScriptedCache cache = start();
    cache.pc(PC).prefetch(page(1));
    cache.pc(OTHER_PC).load(page(2));
    cache.writeback(page(3)).expectEviction(page(1));
    cache.load(page(4)).expectEviction(page(3));
    assertThat(isAverse(cache, AccessType.LOAD)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1,353630,50077", "4,315602,50003"})
  void countsVictimRequestsWithNoAverseLine(int cores, int requests, int withoutAverse) {
    Totals totals = CheckStream.run(cache(), cores);
    assertThat(totals.statistic("victim_requests")).isEqualTo(requests);
    assertThat(totals.statistic("no_averse_victim")).isEqualTo(withoutAverse);
  }

  /** The predictors in which PC is averse after its line was filled, hit and then evicted. */
  private List<AccessType> detrained(AccessType fill, AccessType hit) {
    return Stream.of(AccessType.LOAD, AccessType.PREFETCH)
        .filter(
            probe -> {
              ScriptedCache cache = start();
              cache.pc(PC).access(fill, page(1));
              cache.access(hit, page(1)).expectHit();
              cache.pc(OTHER_PC).load(page(2));
              cache.load(page(3)).expectEviction(page(1));
              return isAverse(cache, probe);
            })
        .toList();
  }

  /** With no prefetch window, a prefetch hit does not train. */
  private ScriptedCache start() {
    return cache().shape(1, 2).set("prefetch-window", 0).start();
  }

  private static boolean isAverse(ScriptedCache cache, AccessType type) {
    cache.pc(PC).access(type, page(10));
    cache.pc(0x3000).load(page(11));
    return cache.contents().block(0, 0) != page(10) && cache.contents().block(0, 1) != page(10);
  }

  /** Blocks of different pages, so that the sampler tells them apart. */
  private static long page(int number) {
    return number * 64L;
  }
}
