package llcsim.policy.hawkeye;

import java.util.List;
import java.util.OptionalInt;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.parts.Bits;
import llcsim.api.policy.PolicyContext;

/** Hawkeye's constants for one cache; {@link #PARAMETERS} explains them. */
public record HawkeyeSpec(
    Geometry geometry,
    int cores,
    int rrpvBits,
    int counterBits,
    int predictorEntries,
    int sampledSets,
    int optgenWays,
    int optgenSlots,
    int historyEntriesPerCore,
    int historyWays,
    int tagBits,
    int prefetchWindow) {

  private static final Parameter<Integer> RRPV_BITS =
      Parameter.ofInt(
          "rrpv-bits", 3, 2, 7, "bits in a line's RRPV; the highest value means cache-averse");
  private static final Parameter<Integer> COUNTER_BITS =
      Parameter.ofInt("counter-bits", 5, 1, 15, "bits in a predictor counter");
  private static final Parameter<OptionalInt> PREDICTOR_ENTRIES =
      Parameter.ofAutoInt(
          "predictor-entries",
          1,
          1 << 24,
          "counters in each of the two predictors; auto is 2048, or 16384 on several cores");
  private static final Parameter<Integer> SAMPLED_SETS =
      Parameter.ofInt("sampled-sets", 32, 1, 65_536, "sets that run OPTgen");
  private static final Parameter<OptionalInt> OPTGEN_WAYS =
      Parameter.ofAutoInt(
          "optgen-ways", 1, 65_536, "the capacity that OPTgen models; auto is the ways less 2");
  private static final Parameter<Integer> SLOTS_PER_WAY =
      Parameter.ofInt(
          "optgen-slots-per-way", 8, 1, 64, "length of an occupancy vector, in units of the ways");
  private static final Parameter<Integer> HISTORY_ENTRIES =
      Parameter.ofInt(
          "history-entries",
          2800,
          1,
          1 << 20,
          "past accesses that the sampler keeps, for each core");
  private static final Parameter<Integer> HISTORY_WAYS =
      Parameter.ofInt("history-ways", 8, 1, 256, "entries in a bucket of the history");
  private static final Parameter<Integer> TAG_BITS =
      Parameter.ofInt(
          "tag-bits", 8, 1, 30, "bits of the page's hash that identify a history entry");
  private static final Parameter<OptionalInt> PREFETCH_WINDOW =
      Parameter.ofAutoInt(
          "prefetch-window",
          0,
          65_536,
          "a reuse by a prefetch counts only within so many accesses to the set; auto is 5 a core");

  /** The parameters of Hawkeye and of any policy built on it. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(
          RRPV_BITS,
          COUNTER_BITS,
          PREDICTOR_ENTRIES,
          SAMPLED_SETS,
          OPTGEN_WAYS,
          SLOTS_PER_WAY,
          HISTORY_ENTRIES,
          HISTORY_WAYS,
          TAG_BITS,
          PREFETCH_WINDOW);

  /** The authors budget 4 bytes for a history entry with an 8-bit tag. */
  private static final int HISTORY_BITS_BESIDE_TAG = 24;

  public static HawkeyeSpec of(PolicyContext context) {
    Geometry geometry = context.geometry();
    return new HawkeyeSpec(
        geometry,
        context.cores(),
        context.get(RRPV_BITS),
        context.get(COUNTER_BITS),
        context.get(PREDICTOR_ENTRIES).orElse(context.cores() == 1 ? 2048 : 16_384),
        Math.min(context.get(SAMPLED_SETS), geometry.sets()),
        context.get(OPTGEN_WAYS).orElse(Math.max(1, geometry.ways() - 2)),
        context.get(SLOTS_PER_WAY) * geometry.ways(),
        context.get(HISTORY_ENTRIES),
        context.get(HISTORY_WAYS),
        context.get(TAG_BITS),
        context.get(PREFETCH_WINDOW).orElse(5 * context.cores()));
  }

  /** The entries of the sampler's history, in whole buckets. */
  public int historyEntries() {
    return (historyEntriesPerCore * cores + historyWays - 1) / historyWays * historyWays;
  }

  public long storageBits() {
    long sampledSet =
        (long) optgenSlots * Bits.toHold(optgenWays + 1L)
            + Bits.toHold(clockPeriod())
            + geometry.ways() * (Bits.toHold(predictorEntries) + 1L);
    return (long) geometry.lines() * rrpvBits
        + 2L * predictorEntries * counterBits
        + (long) historyEntries() * (tagBits + HISTORY_BITS_BESIDE_TAG)
        + sampledSets * sampledSet;
  }

  /** A sampled set's clock counts modulo this. */
  int clockPeriod() {
    return 8 * optgenSlots;
  }
}
