package llcsim.core;

import java.util.Arrays;
import java.util.function.Function;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;
import llcsim.core.config.ConfigLoader;
import llcsim.core.config.Keys;
import llcsim.core.machine.Machine;
import llcsim.core.machine.MachineReader;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.plugin.Kind;
import llcsim.core.plugin.Provenance;

/** Machines and providers for tests, made without the service loader. */
public final class Fixtures {
  private Fixtures() {}

  /** The default machine, with these {@code key=value} settings. */
  public static Machine machine(int cores, String... settings) {
    ConfigLoader loader = new ConfigLoader();
    Arrays.stream(settings).forEach(loader::set);
    Keys keys = loader.load();
    return new MachineReader(keys, Catalog.load(keys)).read(cores);
  }

  public static Configured<PolicyFactory> policy(
      Function<PolicyContext, ReplacementPolicy> create) {
    PolicyFactory factory =
        new PolicyFactory() {
          @Override
          public String name() {
            return "fake";
          }

          @Override
          public String description() {
            return "a test's policy";
          }

          @Override
          public ReplacementPolicy create(PolicyContext context) {
            return create.apply(context);
          }
        };
    return Configured.of(Kind.POLICY, factory, new Provenance("test", ""));
  }
}
