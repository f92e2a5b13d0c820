package llcsim.core.replay;

import java.util.List;
import java.util.Optional;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.llc.Llc;
import llcsim.core.llc.LlcSetup;
import llcsim.core.machine.CoreSpec;
import llcsim.core.machine.Machine;
import llcsim.core.plugin.Configured;
import llcsim.core.prefetch.PrefetchUnit;
import llcsim.core.support.BadInputException;

/** Finds, before anything is simulated, what cannot run on a machine. */
public final class Feasibility {
  private static final String NEEDS_FUTURE =
      " needs to know the future order of LLC accesses, but ";

  private Feasibility() {}

  /**
   * Refuses a policy that cannot run on this machine.
   *
   * @throws BadInputException with the reason
   */
  public static void check(Configured<PolicyFactory> policy, Machine machine) {
    checkFuture(ReplaySpec.of(machine, policy), 1);
    new Llc(policy, LlcSetup.of(machine), null).storageBits();
  }

  /** Why the policy cannot run on a timed mix, if it cannot. */
  public static Optional<String> refusalOfMixes(Configured<PolicyFactory> policy, Machine machine) {
    return needsFuture(policy, machine)
        ? Optional.of(
            policy.title()
                + NEEDS_FUTURE
                + "in a timed mix that order depends on the policy; it runs only on single traces and LLC access streams")
        : Optional.empty();
  }

  /** Refuses a prefetcher that cannot serve its cache. */
  public static void checkPrefetchers(Machine machine) {
    CoreSpec core = machine.core();
    List.of(core.l1d(), core.l2()).forEach(cache -> new PrefetchUnit(cache, 1, core));
    new PrefetchUnit(machine.llc(), machine.cores(), core);
  }

  /** Refuses a run of so many streams that needs a future which does not exist. */
  static void checkFuture(ReplaySpec spec, int streams) {
    boolean forPolicy = needsFuture(spec.policy(), spec.machine());
    if (!forPolicy && !spec.studies().victimRank()) {
      return;
    }
    String who = forPolicy ? spec.policy().title() : "the study of victim ranks";
    if (spec.machine().llc().prefetcher().isPresent()) {
      throw new BadInputException(
          who
              + NEEDS_FUTURE
              + "an LLC prefetcher's accesses depend on the policy; set llc.prefetcher = none");
    }
    if (streams > 1) {
      throw new BadInputException(
          who + NEEDS_FUTURE + "in a timed mix that order depends on the policy");
    }
  }

  static boolean needsFuture(Configured<PolicyFactory> policy, Machine machine) {
    return policy.make(machine.llc().geometry(), machine.cores(), PolicyFactory::needsFuture);
  }
}
