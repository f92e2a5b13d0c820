package llcsim.core.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.future.NextUses;
import llcsim.core.llc.Llc;
import llcsim.core.llc.LlcSetup;
import llcsim.core.machine.CoreSpec;
import llcsim.core.machine.Machine;
import llcsim.core.plugin.Configured;
import llcsim.core.prefetch.PrefetchUnit;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamReader;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Progress;

/** Runs one policy on distilled traces: the cheap step, done for each policy and mix. */
public final class Replay {
  private static final String NEEDS_FUTURE =
      " needs to know the future order of LLC accesses, but ";

  private Replay() {}

  /**
   * Refuses, before anything is simulated, a policy that cannot run on this machine.
   *
   * @throws BadInputException with the reason
   */
  public static void check(Configured<PolicyFactory> policy, Machine machine) {
    if (needsFuture(policy, machine) && machine.llc().prefetcher().isPresent()) {
      throw new BadInputException(
          policy.title()
              + NEEDS_FUTURE
              + "an LLC prefetcher's accesses depend on the policy; set llc.prefetcher = none");
    }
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

  /**
   * Runs a timed stream on each of the first cores, or one LLC access stream on all of them.
   *
   * @param scratch a folder for next-use distances
   */
  public static RunResult run(
      List<RequestStream> streams,
      Machine machine,
      Configured<PolicyFactory> policy,
      Path scratch,
      Progress progress) {
    if (!needsFuture(policy, machine)) {
      return run(streams, machine, new Llc(policy, LlcSetup.of(machine), null), progress);
    }
    if (streams.size() > 1) {
      throw new BadInputException(refusalOfMixes(policy, machine).orElseThrow());
    }
    try (NextUses future = NextUses.of(streams.get(0), machine.llc().geometry(), scratch)) {
      return run(streams, machine, new Llc(policy, LlcSetup.of(machine), future), progress);
    } catch (IOException e) {
      throw new BadInputException(
          scratch + ": cannot store next-use distances: " + BadInputException.reason(e), e);
    }
  }

  private static RunResult run(
      List<RequestStream> streams, Machine machine, Llc llc, Progress progress) {
    List<StreamReader> readers = new ArrayList<>();
    try {
      streams.forEach(stream -> readers.add(stream.open()));
      return RunResult.of(
          llc,
          streams.get(0).timed()
              ? new TimedReplay(streams, readers, machine, llc, progress).run()
              : UntimedReplay.run(streams.get(0), readers.get(0), machine, llc, progress));
    } finally {
      readers.forEach(StreamReader::close);
    }
  }

  private static boolean needsFuture(Configured<PolicyFactory> policy, Machine machine) {
    return policy.make(machine.llc().geometry(), machine.cores(), PolicyFactory::needsFuture);
  }
}
