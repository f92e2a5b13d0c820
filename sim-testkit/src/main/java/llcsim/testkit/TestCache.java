package llcsim.testkit;

import llcsim.api.Geometry;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.llc.Llc;
import llcsim.core.llc.LlcSetup;
import llcsim.core.llc.Oracle;
import llcsim.core.plugin.Configured;
import llcsim.core.plugin.Kind;
import llcsim.core.plugin.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * Describes a cache to test a policy in; each method returns a changed copy. It starts as the
 * one-core CRC-2 LLC: 2048 sets of 16 ways, with prefetching and seed 1.
 */
public final class TestCache {
  static final int BLOCK_SIZE = 64;

  private final Configured<PolicyFactory> policy;
  private final LlcSetup setup;

  private TestCache(Configured<PolicyFactory> policy, LlcSetup setup) {
    this.policy = policy;
    this.setup = setup;
  }

  public static TestCache of(PolicyFactory factory) {
    return new TestCache(
        Configured.of(Kind.POLICY, factory, new Provenance("test", "")),
        new LlcSetup(new Geometry(2048, 16, BLOCK_SIZE), 1, true, 1));
  }

  /** Block b falls into set b modulo {@code sets}. */
  public TestCache shape(int sets, int ways) {
    return new TestCache(
        policy,
        new LlcSetup(
            new Geometry(sets, ways, BLOCK_SIZE),
            setup.cores(),
            setup.prefetching(),
            setup.seed()));
  }

  public TestCache cores(int cores) {
    return new TestCache(
        policy, new LlcSetup(setup.geometry(), cores, setup.prefetching(), setup.seed()));
  }

  public TestCache prefetching(boolean prefetching) {
    return new TestCache(
        policy, new LlcSetup(setup.geometry(), setup.cores(), prefetching, setup.seed()));
  }

  public TestCache seed(long seed) {
    return new TestCache(
        policy, new LlcSetup(setup.geometry(), setup.cores(), setup.prefetching(), seed));
  }

  /** Sets one of the policy's parameters, as an experiment file would. */
  public TestCache set(String parameter, Object value) {
    return new TestCache(policy.with(parameter, value.toString()), setup);
  }

  /** An empty cache to access step by step. A policy that needs the future needs {@link #run}. */
  public ScriptedCache start() {
    return new ScriptedCache(create(null));
  }

  /** Runs a whole script on an empty cache. */
  public Totals run(Script script) {
    Llc llc = createFor(script);
    int digest = 0;
    for (int i = 0; i < script.size(); i++) {
      int ways = setup.geometry().ways();
      digest =
          31 * digest
              + switch (script.play(i, llc)) {
                case HIT -> llc.way();
                case FILL, REPLACE_CLEAN, REPLACE_DIRTY -> ways + llc.way();
                case BYPASS -> 2 * ways;
              };
    }
    return new Totals(llc, setup.cores(), digest);
  }

  /** The policy's budget in this cache, or {@link PolicyFactory#UNKNOWN_STORAGE}. */
  public long storageBits() {
    return create(null).storageBits().orElse(PolicyFactory.UNKNOWN_STORAGE);
  }

  Script randomScript(int accesses) {
    return Script.random(1, setup.geometry(), setup.cores(), accesses);
  }

  Llc createFor(Script script) {
    return create(policy.provider().needsFuture() ? new ScriptOracle(script) : null);
  }

  private Llc create(@Nullable Oracle oracle) {
    Llc llc = new Llc(policy, setup, oracle);
    llc.startCounting();
    return llc;
  }
}
