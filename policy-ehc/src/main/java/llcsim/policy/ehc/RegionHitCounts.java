package llcsim.policy.ehc;

import java.util.Arrays;
import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.parts.Crc;
import llcsim.api.parts.SaturatingCounters;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.policy.hawkeye.HawkeyeSpec;
import llcsim.policy.hawkeye.ResidencyListener;

/** Counts each sampled block's hits under MIN, and keeps the latest counts of each region. */
final class RegionHitCounts implements ResidencyListener {
  private static final Parameter<Integer> REGION_BITS =
      Parameter.ofInt("region-bits", 17, 6, 40, "a region has 2^region-bits bytes");
  private static final Parameter<Integer> ROWS =
      Parameter.ofInt(
          "region-rows", 1024, 1, 1 << 20, "rows in the table of regions, for each core");
  private static final Parameter<Integer> COUNTS =
      Parameter.ofInt("counts-per-region", 4, 1, 64, "recent hit counts that are averaged");

  static final List<Parameter<?>> PARAMETERS = List.of(REGION_BITS, ROWS, COUNTS);

  private static final int ADDRESS_BITS = 48;

  private final int regionBits;
  private final int countsPerRegion;
  private final int defaultHits;

  // For each entry of Hawkeye's history: its block's region, and its hits in this residency.
  private final long[] entryRegions;
  private final SaturatingCounters entryHits;

  // The direct-mapped table: each row's region, and its counts from oldest to newest.
  private final long[] rowRegions;
  private final int[] rowCounts;

  RegionHitCounts(PolicyContext context, int defaultHits) {
    regionBits = context.get(REGION_BITS);
    countsPerRegion = context.get(COUNTS);
    this.defaultHits = defaultHits;
    entryRegions = new long[HawkeyeSpec.of(context).historyEntries()];
    entryHits = SaturatingCounters.ofBits(entryRegions.length, context.get(EhcPolicy.EFH_BITS), 0);
    rowRegions = new long[context.get(ROWS) * context.cores()];
    rowCounts = new int[rowRegions.length * countsPerRegion];
    Arrays.fill(rowRegions, -1);
  }

  static long storageBits(PolicyContext context) {
    long region = ADDRESS_BITS - (long) context.get(REGION_BITS);
    long count = context.get(EhcPolicy.EFH_BITS);
    long row = 1 + region + context.get(COUNTS) * count;
    return row * context.get(ROWS) * context.cores()
        + (region + count) * HawkeyeSpec.of(context).historyEntries();
  }

  /** The rounded mean of the region's counts. */
  int expectedHits(Access access) {
    long region = access.address() >>> regionBits;
    int row = rowOf(region);
    if (rowRegions[row] != region) {
      return defaultHits;
    }
    int sum = 0;
    for (int i = 0; i < countsPerRegion; i++) {
      sum += rowCounts[row * countsPerRegion + i];
    }
    return (sum + countsPerRegion / 2) / countsPerRegion;
  }

  @Override
  public void onOptHit(int entry) {
    entryHits.increment(entry);
  }

  @Override
  public void onResidencyEnd(int entry) {
    long region = entryRegions[entry];
    int row = rowOf(region);
    int first = row * countsPerRegion;
    if (rowRegions[row] != region) {
      rowRegions[row] = region;
      Arrays.fill(rowCounts, first, first + countsPerRegion, defaultHits);
    }
    System.arraycopy(rowCounts, first + 1, rowCounts, first, countsPerRegion - 1);
    rowCounts[first + countsPerRegion - 1] = entryHits.get(entry);
    entryHits.set(entry, 0);
  }

  @Override
  public void onRecorded(int entry, Access access) {
    entryRegions[entry] = access.address() >>> regionBits;
  }

  private int rowOf(long region) {
    return (int) (Crc.hash(region, 32) % rowRegions.length);
  }
}
