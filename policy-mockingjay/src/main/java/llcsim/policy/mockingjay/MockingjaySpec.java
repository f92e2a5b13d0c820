package llcsim.policy.mockingjay;

import java.util.List;
import java.util.OptionalInt;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.UnsupportedConfigurationException;
import llcsim.api.parts.Bits;
import llcsim.api.parts.SampledSets;
import llcsim.api.policy.PolicyContext;

/**
 * Mockingjay's constants for one cache. Distances count accesses to a set.
 *
 * @param infinite the distance of a block that is not reused in time
 * @param maxDistance above it, a predicted distance means a scan
 */
record MockingjaySpec(
    Geometry geometry,
    int cores,
    int infinite,
    int maxDistance,
    int granularity,
    int signatureBits,
    int tagBits,
    int buckets,
    int bucketWays,
    int trainingGap,
    int prefetchPercent) {

  private static final Parameter<Integer> HISTORY =
      Parameter.ofInt("history", 8, 1, 64, "the longest reuse distance seen, in units of the ways");
  private static final Parameter<Integer> GRANULARITY =
      Parameter.ofInt("granularity", 8, 1, 64, "accesses to a set for each step of its ETRs");
  private static final Parameter<Integer> SCAN_MARGIN =
      Parameter.ofInt(
          "scan-margin", 22, 0, 4096, "a distance closer than this to the longest means a scan");
  private static final Parameter<OptionalInt> SIGNATURE_BITS =
      Parameter.ofAutoInt(
          "signature-bits",
          1,
          24,
          "bits in a PC signature; auto is 11 for 2 MB, and one more for each doubling");
  private static final Parameter<OptionalInt> TAG_BITS =
      Parameter.ofAutoInt(
          "tag-bits",
          1,
          30,
          "bits in a sampled tag; auto is 10 for 2 MB, and one less for each doubling");
  private static final Parameter<Integer> BUCKETS =
      Parameter.ofInt(
          "sampler-buckets", 16, 1, 1024, "buckets of past accesses for each sampled set");
  private static final Parameter<Integer> BUCKET_WAYS =
      Parameter.ofInt("sampler-ways", 5, 1, 64, "entries in a bucket");
  private static final Parameter<Integer> TRAINING_GAP =
      Parameter.ofInt(
          "training-gap", 16, 1, 4096, "how far off a sample must be to move a prediction");
  private static final Parameter<OptionalInt> PREFETCH_PERCENT =
      Parameter.ofAutoInt(
          "prefetch-percent",
          100,
          1000,
          "scales a distance that ends in a prefetch; auto is 200, less 25 for each doubling of the cores");

  static final List<Parameter<?>> PARAMETERS =
      List.of(
          HISTORY,
          GRANULARITY,
          SCAN_MARGIN,
          SIGNATURE_BITS,
          TAG_BITS,
          BUCKETS,
          BUCKET_WAYS,
          TRAINING_GAP,
          PREFETCH_PERCENT);

  private static final int MIN_LINE_BITS = 10;
  private static final int MAX_LINE_BITS = 24;

  static MockingjaySpec of(PolicyContext context) {
    Geometry geometry = context.geometry();
    int lineBits = Bits.toHold(geometry.lines());
    if (Integer.bitCount(geometry.lines()) != 1
        || geometry.ways() < 4
        || geometry.ways() > 64
        || lineBits < MIN_LINE_BITS
        || lineBits > MAX_LINE_BITS) {
      throw new UnsupportedConfigurationException(
          "it needs sets and ways that are powers of two, 4 to 64 ways, and 2^10 to 2^24 lines");
    }
    int infinite = context.get(HISTORY) * geometry.ways() - 1;
    if (infinite < Math.max(context.get(SCAN_MARGIN), context.get(GRANULARITY))) {
      throw new UnsupportedConfigurationException(
          "history x ways must exceed scan-margin and granularity");
    }
    return new MockingjaySpec(
        geometry,
        context.cores(),
        infinite,
        infinite - context.get(SCAN_MARGIN),
        context.get(GRANULARITY),
        context.get(SIGNATURE_BITS).orElse(lineBits - 4),
        context.get(TAG_BITS).orElse(25 - lineBits),
        context.get(BUCKETS),
        context.get(BUCKET_WAYS),
        context.get(TRAINING_GAP),
        context.get(PREFETCH_PERCENT).orElse(200 - 25 * Bits.toHold(context.cores())));
  }

  /** The ETR of a line that is not expected back. It never ages. */
  int infiniteEtr() {
    return infinite / granularity;
  }

  int clockPeriod() {
    return Math.max(256, 2 * (infinite + 1));
  }

  /** The sets whose lowest and highest bits agree: one for each 1024 lines. */
  SampledSets sampledSets() {
    int compared = MIN_LINE_BITS - Bits.toHold(geometry.ways());
    int shift = Bits.toHold(geometry.sets()) - compared;
    return SampledSets.matching(
        geometry.sets(), set -> (set & Bits.maxValue(compared)) == set >> shift);
  }

  long storageBits() {
    long entry = 1L + tagBits + signatureBits + Bits.toHold(clockPeriod());
    long distance = 1L + Bits.toHold(clockPeriod());
    return (long) geometry.lines() * Bits.toHold(2L * infiniteEtr() + 1)
        + (long) geometry.sets() * Bits.toHold(granularity)
        + (distance << signatureBits)
        + entry * sampledSets().count() * buckets * bucketWays;
  }
}
