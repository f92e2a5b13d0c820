package llcsim.policy.ehc;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;
import llcsim.policy.hawkeye.HawkeyeSpec;

/**
 * EHC that learns the expected hit count of each region of memory from OPTgen. The paper gives the
 * region size and the mean of four; the table and its training are llcsim's design, not the
 * authors'.
 */
public final class EhcRegion implements PolicyFactory {
  static final Parameter<Integer> REGION_BITS =
      Parameter.ofInt("region-bits", 17, 6, 40, "a region has 2^region-bits bytes");
  static final Parameter<Integer> ROWS =
      Parameter.ofInt(
          "region-rows", 1024, 1, 1 << 20, "rows in the table of regions, for each core");
  static final Parameter<Integer> COUNTS =
      Parameter.ofInt("counts-per-region", 4, 1, 64, "recent hit counts that are averaged");
  static final Parameter<Integer> DEFAULT_HITS =
      Parameter.ofInt(
          "default-hits", 1, 0, 127, "hits expected in a region that the table does not hold");

  private static final int ADDRESS_BITS = 48;

  @Override
  public String name() {
    return "ehc-region";
  }

  @Override
  public String description() {
    return "EHC that learns the expected hit count of each 128 KB region (llcsim's reading)";
  }

  @Override
  public String citation() {
    return Ehc.CITATION;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return EhcPolicy.parametersWith(REGION_BITS, ROWS, COUNTS, DEFAULT_HITS);
  }

  @Override
  public long storageBits(PolicyContext context) {
    long region = ADDRESS_BITS - (long) context.get(REGION_BITS);
    long count = context.get(EhcPolicy.EFH_BITS);
    long row = 1 + region + context.get(COUNTS) * count;
    return EhcPolicy.storageBits(context)
        + row * context.get(ROWS) * context.cores()
        + (region + count) * HawkeyeSpec.of(context).historyEntries();
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    RegionHitCounts regions = new RegionHitCounts(context);
    return new EhcPolicy(context, regions, regions::expectedHits);
  }
}
