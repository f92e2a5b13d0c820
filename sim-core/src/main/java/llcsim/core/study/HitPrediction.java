package llcsim.core.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongUnaryOperator;
import llcsim.api.Geometry;
import llcsim.api.policy.Access;
import llcsim.core.llc.LlcObserver;
import llcsim.core.llc.Outcome;
import llcsim.core.llc.Phase;

/**
 * How well earlier residencies, of the same block or region, predict a residency's demand hits. The
 * prediction is made at the fill, after the victim's residency has ended, and is scored at the
 * eviction if that is in the measured window.
 */
public final class HitPrediction implements LlcObserver, Closeable {
  /** Larger errors are counted as this one. */
  private static final int MAX_ERROR = 8;

  private final String name;
  private final Geometry geometry;
  private final LongUnaryOperator origin;
  private final int keyShift;
  private final boolean bypassIsResidency;
  private final HitHistories histories;
  private final int[] hits;
  private final int[] predictions;
  private final long[] errors = new long[MAX_ERROR + 1];
  private long unpredicted;

  /**
   * Blocks share a history if they lie in one region; with {@code byRegion} false, none do.
   *
   * @param origin takes an address in the LLC back to the stream's, which packed sets change
   */
  public HitPrediction(
      Studies studies,
      boolean byRegion,
      boolean bypassIsResidency,
      Geometry geometry,
      LongUnaryOperator origin,
      Path scratch)
      throws IOException {
    this.geometry = geometry;
    this.origin = origin;
    this.bypassIsResidency = bypassIsResidency;
    name =
        "hit_counts/"
            + (byRegion ? "region" : "block")
            + (bypassIsResidency ? "/bypass_as_residency" : "/bypass_ignored");
    // An evicted block is known only as a whole, so no region is smaller.
    keyShift =
        Long.numberOfTrailingZeros(
            Math.max(geometry.blockSize(), byRegion ? studies.regionSize() : 0));
    hits = new int[geometry.lines()];
    predictions = new int[geometry.lines()];
    histories = new HitHistories(studies.history(), scratch);
  }

  @Override
  public void onAccess(Access access, Outcome outcome, int way, Phase phase) {
    long key = origin.applyAsLong(access.address()) >>> keyShift;
    if (outcome == Outcome.BYPASS) {
      if (bypassIsResidency) {
        end(key, histories.predict(key), 0, phase);
      }
      return;
    }
    int line = geometry.line(access.set(), way);
    if (outcome == Outcome.HIT) {
      hits[line] = Math.min(HitHistories.MAX_HITS, hits[line] + (access.isDemand() ? 1 : 0));
      return;
    }
    if (outcome.evicts()) {
      end(
          origin.applyAsLong(access.evictedAddress()) >>> keyShift,
          predictions[line],
          hits[line],
          phase);
    }
    hits[line] = 0;
    predictions[line] = histories.predict(key);
  }

  public List<Tally> tallies() {
    return List.of(
        Tally.of(name + "/errors", errors), Tally.of(name + "/unpredicted", unpredicted));
  }

  @Override
  public void close() throws IOException {
    histories.close();
  }

  private void end(long key, int predicted, int actual, Phase phase) {
    if (phase == Phase.MEASURE && predicted == HitHistories.NO_PREDICTION) {
      unpredicted++;
    } else if (phase == Phase.MEASURE) {
      errors[Math.min(MAX_ERROR, Math.abs(actual - predicted))]++;
    }
    try {
      histories.add(key, actual);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
