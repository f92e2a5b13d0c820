package llcsim.core.study;

/**
 * The studies that observe one run.
 *
 * @param history how many residencies a prediction of hits averages
 * @param regionSize bytes in a region
 */
public record Studies(boolean victimRank, boolean hitCounts, int history, long regionSize) {
  public static final int MAX_HISTORY = 4;

  public static final Studies NONE = new Studies(false, false, MAX_HISTORY, 1);
}
