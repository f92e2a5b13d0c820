package llcsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.ToIntFunction;
import llcsim.api.AccessType;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;
import org.junit.jupiter.api.Test;

/** Each test of the contract must fail for a policy with that fault. */
class PolicyContractTest {
  private static int sharedCount;
  private static volatile Object escaped;

  @Test
  void aSoundPolicyPasses() {
    PolicyContract contract = contractOf(access -> 0);
    contract.choosesLegalVictims();
    contract.neverBypassesAWriteback();
    contract.decidesAlikeForTheSameSeed();
    contract.runsOnOddGeometriesOrRefusesThem();
    contract.allocatesNothingPerAccess();
    assertThat(
            contract
                .cache()
                .shape(1, 1)
                .run(new Script().add(0, AccessType.LOAD, 1, 0).add(0, AccessType.RFO, 1, 63))
                .hits())
        .isEqualTo(1);
  }

  @Test
  void catchesAnIllegalWay() {
    assertThatThrownBy(contractOf(access -> 16)::choosesLegalVictims)
        .hasMessageContaining("returned way 16");
  }

  @Test
  void catchesABypassedWriteback() {
    assertThatThrownBy(contractOf(access -> ReplacementPolicy.BYPASS)::neverBypassesAWriteback)
        .hasMessageContaining("may not bypass");
  }

  @Test
  void catchesUnseededRandomnessAndStaticState() {
    assertThatThrownBy(contractOf(access -> (int) (Math.random() * 16))::decidesAlikeForTheSameSeed)
        .hasMessageContaining("differ at access");
    assertThatThrownBy(contractOf(access -> sharedCount++ % 16)::decidesAlikeForTheSameSeed)
        .hasMessageContaining("differ at access");
  }

  @Test
  void catchesAnAssumedGeometry() {
    assertThatThrownBy(contractOf(access -> 15)::runsOnOddGeometriesOrRefusesThem)
        .hasMessageContaining("on 1 sets x 1 ways");
  }

  @Test
  void catchesAllocation() {
    PolicyContract contract =
        contractOf(
            access -> {
              escaped = new Object();
              return 0;
            });
    assertThatThrownBy(contract::allocatesNothingPerAccess).hasMessageContaining("allocated");
  }

  @Test
  void aFailedExpectationTellsWhatHappened() {
    ScriptedCache cache = contractOf(access -> 0).cache().shape(1, 2).start().loadAll(5, 6);
    assertThatThrownBy(() -> cache.load(7).expectEviction(6))
        .hasMessageContainingAll("access 3", "to evict block 6, but it evicted block 5 from way 0");
    assertThatThrownBy(() -> cache.load(7).expectMiss())
        .hasMessageContaining("but it hit in way 0");
  }

  private static PolicyContract contractOf(ToIntFunction<Access> victim) {
    return new PolicyContract() {
      @Override
      protected PolicyFactory factory() {
        return new Fake(victim);
      }
    };
  }

  private record Fake(ToIntFunction<Access> choice) implements PolicyFactory, ReplacementPolicy {
    @Override
    public String name() {
      return "fake";
    }

    @Override
    public String description() {
      return "evicts as the test says";
    }

    @Override
    public ReplacementPolicy create(PolicyContext context) {
      return this;
    }

    @Override
    public void onHit(Access access, int way) {}

    @Override
    public int victim(Access access) {
      return choice.applyAsInt(access);
    }

    @Override
    public void onFill(Access access, int way) {}
  }
}
