package llcsim.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import llcsim.api.AccessType;
import llcsim.api.UnsupportedConfigurationException;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.llc.Llc;
import llcsim.core.plugin.Registry;
import llcsim.core.support.BadInputException;
import org.junit.jupiter.api.Test;

/** The tests that every policy must pass. Extend it, and return your factory. */
public abstract class PolicyContract {
  private static final int ACCESSES = 400_000;
  private static final int[][] ODD_SETS_WAYS_CORES = {
    {1, 1, 1},
    {1, 16, 1},
    {2, 2, 2},
    {7, 3, 1},
    {3, 16, 4},
    {64, 16, 3},
    {100, 11, 2},
    {96, 20, 16},
    {256, 4, 16},
    {32, 32, 1}
  };

  /** For subclasses. */
  protected PolicyContract() {}

  protected abstract PolicyFactory factory();

  /** The cache that the tests run in. Override it if the policy needs another shape or settings. */
  protected TestCache cache() {
    return TestCache.of(factory());
  }

  @Test
  public void describesItself() {
    assertTrue(
        Registry.isLegalName(factory().name()),
        "a name is a-z, 0-9 and - _ +, starting with a letter");
    assertFalse(factory().description().isBlank(), "the description is empty");
    assertTrue(cache().storageBits() >= PolicyFactory.UNKNOWN_STORAGE);
  }

  /** The host itself fails on a way that does not exist. */
  @Test
  public void choosesLegalVictims() {
    assertDoesNotThrow(() -> cache().run(cache().randomScript(ACCESSES)));
  }

  /** Writebacks of new blocks meet full sets after a scan, when a bypass is most tempting. */
  @Test
  public void neverBypassesAWriteback() {
    Script script = cache().randomScript(ACCESSES / 2);
    for (long block = 0; block < ACCESSES / 2; block++) {
      script.add(
          0,
          block < ACCESSES / 4 ? AccessType.LOAD : AccessType.WRITEBACK,
          0,
          (1L << 40) + block * TestCache.BLOCK_SIZE);
    }
    assertDoesNotThrow(() -> cache().run(script));
  }

  /** Two instances run side by side, so that state shared in a static field shows too. */
  @Test
  public void decidesAlikeForTheSameSeed() {
    TestCache cache = cache().seed(42);
    Script script = cache.randomScript(ACCESSES);
    Llc first = cache.createFor(script);
    Llc second = cache.createFor(script);
    for (int i = 0; i < script.size(); i++) {
      script.play(i, first);
      script.play(i, second);
      assertEquals(
          first.way(),
          second.way(),
          () -> "two runs with one seed differ at " + first.lastAccess());
    }
  }

  @Test
  public void runsOnOddGeometriesOrRefusesThem() {
    for (int[] odd : ODD_SETS_WAYS_CORES) {
      TestCache cache = cache().shape(odd[0], odd[1]).cores(odd[2]);
      assertDoesNotThrow(
          () -> runUnlessRefused(cache),
          () ->
              "on "
                  + odd[0]
                  + " sets x "
                  + odd[1]
                  + " ways with "
                  + odd[2]
                  + " cores, run or throw UnsupportedConfigurationException");
    }
  }

  @Test
  public void allocatesNothingPerAccess() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Script script = cache().randomScript(ACCESSES);
    Llc llc = cache().createFor(script);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < script.size(); i++) {
      script.play(i, llc);
    }
    // Loading classes on first use takes a little; an object for each access takes far more.
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(bytes < ACCESSES / 2, "allocated " + bytes + " bytes in " + ACCESSES + " accesses");
  }

  private static void runUnlessRefused(TestCache cache) {
    try {
      cache.run(cache.randomScript(ACCESSES / 20));
    } catch (BadInputException refusal) {
      assertTrue(refusal.getCause() instanceof UnsupportedConfigurationException);
    }
  }
}
