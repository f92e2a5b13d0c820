package llcsim.core.llc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.policy.CacheContents;
import llcsim.api.policy.Counter;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.plugin.Configured;
import llcsim.core.support.PluginFailure;

/** The context that a policy is made in, and the statistics that it publishes there. */
final class PolicyHost implements PolicyContext {
  private final Configured<PolicyFactory> policy;
  private final LlcSetup setup;
  private final CacheContents contents;
  private final Map<String, Function<Phase, Statistic>> statistics = new LinkedHashMap<>();
  private final List<Count> counts = new ArrayList<>();

  PolicyHost(Configured<PolicyFactory> policy, LlcSetup setup, CacheContents contents) {
    this.policy = policy;
    this.setup = setup;
    this.contents = contents;
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    return policy.get(parameter);
  }

  @Override
  public Geometry geometry() {
    return setup.geometry();
  }

  @Override
  public int cores() {
    return setup.cores();
  }

  @Override
  public long seed() {
    return setup.seed();
  }

  @Override
  public boolean prefetching() {
    return setup.prefetching();
  }

  @Override
  public CacheContents contents() {
    return contents;
  }

  @Override
  public Counter counter(String name, String help) {
    Count count = new Count();
    publish(name, phase -> new Statistic(name, help, count.growthIn(phase)));
    counts.add(count);
    return count;
  }

  @Override
  public void gauge(String name, String help, DoubleSupplier value) {
    publish(name, phase -> new Statistic(name, help, value.getAsDouble()));
  }

  /** The same context, in which a statistic can be published again. */
  PolicyHost withoutStatistics() {
    return new PolicyHost(policy, setup, contents);
  }

  void endWarmup() {
    counts.forEach(count -> count.afterWarmup = OptionalLong.of(count.value));
  }

  List<Statistic> statistics(Phase phase) {
    try {
      return statistics.values().stream().map(statistic -> statistic.apply(phase)).toList();
    } catch (Throwable thrown) {
      throw new PluginFailure(policy.title(), "in a gauge", thrown);
    }
  }

  private void publish(String name, Function<Phase, Statistic> statistic) {
    if (statistics.putIfAbsent(requireNonNull(name), statistic) != null) {
      throw new IllegalArgumentException("the statistic '" + name + "' is published twice");
    }
  }

  private static final class Count implements Counter {
    private long value;
    private OptionalLong afterWarmup = OptionalLong.empty();

    long growthIn(Phase phase) {
      long warmup = afterWarmup.orElse(value);
      return phase == Phase.WARMUP ? warmup : value - warmup;
    }

    @Override
    public void add(long amount) {
      value += amount;
    }
  }
}
