package llcsim.core.llc;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import llcsim.api.AccessType;
import llcsim.api.Geometry;
import llcsim.api.policy.Access;
import llcsim.api.policy.CacheContents;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;
import llcsim.core.plugin.Configured;
import llcsim.core.support.PluginFailure;
import org.jspecify.annotations.Nullable;

/** The shared cache, without time. It owns the tags, asks its policy, and does all the counting. */
public final class Llc {
  private final Configured<PolicyFactory> factory;
  private final Geometry geometry;
  private final boolean fillsEmptyWaysFirst;
  private final Lines lines;
  private final CurrentAccess access;
  private final PolicyHost host;
  private final ReplacementPolicy policy;
  private final LlcCounts[] warmupCounts;
  private final LlcCounts[] counts;

  /** Where each core's accesses are counted now. */
  private final LlcCounts[] counting;

  private @Nullable LlcObserver observer;
  private Phase phase = Phase.WARMUP;
  private long occupiedAtStart;
  private int way;

  /**
   * An empty cache that is not counting yet.
   *
   * @param oracle the future, for a policy that needs it
   */
  public Llc(Configured<PolicyFactory> factory, LlcSetup setup, @Nullable Oracle oracle) {
    this.factory = factory;
    geometry = setup.geometry();
    fillsEmptyWaysFirst = setup.fillsEmptyWaysFirst();
    lines = new Lines(geometry);
    access = new CurrentAccess(geometry, oracle);
    PolicyHost context = new PolicyHost(factory, setup, lines);
    host = context;
    policy = factory.make(geometry, setup.cores(), provider -> provider.create(context));
    counts = Stream.generate(LlcCounts::new).limit(setup.cores()).toArray(LlcCounts[]::new);
    warmupCounts = Stream.generate(LlcCounts::new).limit(setup.cores()).toArray(LlcCounts[]::new);
    counting = warmupCounts.clone();
  }

  public Outcome access(int core, AccessType type, long pc, long address) {
    access.start(core, type, pc, address);
    Outcome outcome;
    try {
      outcome = serve();
    } catch (PluginFailure illegalVictim) {
      throw illegalVictim;
    } catch (Throwable thrown) {
      throw new PluginFailure(factory.title(), "at " + access, thrown);
    }
    counting[core].add(type, outcome);
    if (observer != null) {
      observer.onAccess(access, outcome, way, phase);
    }
    return outcome;
  }

  /** Has a study see every access from now on. */
  public void observe(LlcObserver added) {
    observer = observer == null ? added : observer.andThen(added);
  }

  public Geometry geometry() {
    return geometry;
  }

  /** The way that the last access hit or filled, or {@link ReplacementPolicy#BYPASS}. */
  public int way() {
    return way;
  }

  /** The last access. */
  public Access lastAccess() {
    return access;
  }

  public CacheContents contents() {
    return lines;
  }

  /** Ends the warm-up, for all cores and for the policy's counters. */
  public void startCounting() {
    System.arraycopy(counts, 0, counting, 0, counts.length);
    phase = Phase.MEASURE;
    host.endWarmup();
    occupiedAtStart = lines.occupied();
  }

  public void stopCounting(int core) {
    counting[core] = new LlcCounts();
  }

  /** A core's counts in the measured window. */
  public LlcCounts counts(int core) {
    return counts[core];
  }

  public LlcCounts counts(int core, Phase counted) {
    return counted == Phase.MEASURE ? counts[core] : warmupCounts[core];
  }

  public Phase phase() {
    return phase;
  }

  /** How many sets hold a line. */
  public int setsUsed() {
    return lines.setsUsed();
  }

  /** How many lines were valid when counting started. */
  public long occupiedAtStart() {
    return occupiedAtStart;
  }

  /** How many lines are valid. */
  public long occupied() {
    return lines.occupied();
  }

  /** The policy's gauges, and its counters' growth in the measured window. */
  public List<Statistic> statistics() {
    return statistics(Phase.MEASURE);
  }

  /** The policy's gauges, and its counters' growth in a phase. */
  public List<Statistic> statistics(Phase counted) {
    return host.statistics(counted);
  }

  /** The policy's budget in this cache, if it states one. */
  public OptionalLong storageBits() {
    PolicyHost context = host.withoutStatistics();
    long bits = factory.make(geometry, counts.length, provider -> provider.storageBits(context));
    return bits < 0 ? OptionalLong.empty() : OptionalLong.of(bits);
  }

  private Outcome serve() {
    int set = access.set();
    way = lines.find(set, access.block());
    if (way != Lines.NONE) {
      if (access.isWriteback()) {
        lines.markDirty(set, way);
      }
      policy.onHit(access, way);
      return Outcome.HIT;
    }
    way = fillsEmptyWaysFirst ? lines.firstEmptyWay(set) : Lines.NONE;
    if (way == Lines.NONE) {
      way = legal(policy.victim(access));
      if (way == ReplacementPolicy.BYPASS) {
        policy.onBypass(access);
        return Outcome.BYPASS;
      }
    }
    long evicted = lines.block(set, way);
    Outcome outcome = lines.fill(set, way, access.block(), access.core(), access.isWriteback());
    if (outcome != Outcome.FILL) {
      access.evict(evicted);
    }
    policy.onFill(access, way);
    return outcome;
  }

  private int legal(int victim) {
    if (victim == ReplacementPolicy.BYPASS
        ? access.isWriteback()
        : victim < 0 || victim >= geometry.ways()) {
      String answer =
          victim == ReplacementPolicy.BYPASS
              ? "BYPASS, but a writeback may not bypass"
              : "way " + victim + ", but the ways are 0 to " + (geometry.ways() - 1);
      throw new PluginFailure(
          factory.title()
              + " failed at "
              + access
              + ": "
              + policy.getClass().getName()
              + ".victim returned "
              + answer);
    }
    return victim;
  }
}
