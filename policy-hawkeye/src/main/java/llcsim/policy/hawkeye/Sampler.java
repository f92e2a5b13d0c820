package llcsim.policy.hawkeye;

import java.util.Arrays;
import java.util.stream.Stream;
import llcsim.api.parts.Bits;
import llcsim.api.parts.Crc;
import llcsim.api.parts.LruOrder;
import llcsim.api.parts.SampledSets;
import llcsim.api.policy.Access;

/**
 * Remembers recent accesses to the sampled sets, and trains the predictor by OPTgen's verdict when
 * a block returns.
 *
 * <p>Quirks of the authors' code: buckets mix sets and tags are a short hash of the page, so a
 * match can be another block's entry, timed by another set's clock.
 */
final class Sampler {
  private static final int PAGE_BITS = 12;
  private static final int EMPTY = -1;

  private final HawkeyeSpec spec;
  private final Predictor predictor;
  private final ResidencyListener listener;
  private final SampledSets sets;
  private final OptGen[] optGens;

  // The history.
  private final LruOrder order;
  private final int[] tags;
  private final int[] times;
  private final int[] signatures;
  private final boolean[] prefetched;

  Sampler(HawkeyeSpec spec, Predictor predictor, ResidencyListener listener) {
    this.spec = spec;
    this.predictor = predictor;
    this.listener = listener;
    sets = choose(spec.geometry().sets(), spec.sampledSets());
    optGens = Stream.generate(() -> new OptGen(spec)).limit(sets.count()).toArray(OptGen[]::new);
    int entries = spec.historyEntries();
    order = new LruOrder(entries / spec.historyWays(), spec.historyWays());
    tags = new int[entries];
    times = new int[entries];
    signatures = new int[entries];
    prefetched = new boolean[entries];
    Arrays.fill(tags, EMPTY);
  }

  boolean samples(int set) {
    return sets.contains(set);
  }

  /** Takes an access to a sampled set. */
  void observe(Access access, int signature) {
    OptGen optGen = optGens[sets.slot(access.set())];
    int bucket =
        (int) (access.block() % spec.historyEntriesPerCore()) * spec.cores() / spec.historyWays();
    int tag = (int) Crc.hash(access.address() >>> PAGE_BITS, 32) & Bits.maxValue(spec.tagBits());
    int way = find(bucket, tag);
    boolean found = way != EMPTY;
    if (!found) {
      way = order.leastRecent(bucket);
    }
    int entry = bucket * spec.historyWays() + way;
    if (found && train(entry, access, optGen)) {
      listener.onOptHit(entry);
    } else if (tags[entry] != EMPTY) {
      listener.onResidencyEnd(entry);
    }
    tags[entry] = tag;
    times[entry] = optGen.now();
    signatures[entry] = signature;
    prefetched[entry] = access.isPrefetch();
    order.touch(bucket, way);
    optGen.advance();
    listener.onRecorded(entry, access);
  }

  /** Trains the PC that last touched the block, and returns whether MIN would have hit. */
  private boolean train(int entry, Access access, OptGen optGen) {
    int elapsed = optGen.now() - times[entry];
    boolean inRange =
        access.isPrefetch()
            ? elapsed >= 0 && elapsed < spec.prefetchWindow()
            : optGen.reaches(times[entry]);
    boolean hit = inRange && optGen.keep(times[entry]);
    if (hit) {
      predictor.reward(signatures[entry], prefetched[entry]);
    } else if (!access.isPrefetch()) {
      predictor.punish(signatures[entry], prefetched[entry]);
    }
    return hit;
  }

  private int find(int bucket, int tag) {
    for (int way = 0; way < spec.historyWays(); way++) {
      if (tags[bucket * spec.historyWays() + way] == tag) {
        return way;
      }
    }
    return EMPTY;
  }

  /** The authors' rule compares a set's high and low bits. Other counts are spread evenly. */
  private static SampledSets choose(int sets, int count) {
    int spacing = sets / count;
    if (Integer.bitCount(sets) == 1 && Integer.bitCount(count) == 1) {
      return SampledSets.matching(sets, set -> set / count == set % spacing);
    }
    return SampledSets.matching(sets, set -> set % spacing == 0 && set / spacing < count);
  }
}
