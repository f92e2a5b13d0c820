package llcsim.api.policy;

/**
 * Decides what the last-level cache keeps. The host owns the tags and does all counting. Each
 * access makes exactly one of these sequences of calls, on one thread:
 *
 * <ul>
 *   <li>a hit: {@link #onHit};
 *   <li>a miss in a set with an empty way: {@link #onFill}, for the first empty way;
 *   <li>a miss in a full set: {@link #victim}, then {@link #onFill} or {@link #onBypass}.
 * </ul>
 *
 * <p>The calls are the same during warm-up and measurement. A user who sets {@code
 * llc.fill-empty-ways-first = false} makes every miss take the last sequence, as in ChampSim of
 * 2018.
 */
public interface ReplacementPolicy {
  /**
   * The answer of {@link #victim} that keeps the set as it is. It is not -1, so that a failed
   * search is reported instead of being taken for a bypass.
   */
  int BYPASS = Integer.MIN_VALUE;

  /** The block was found in this way. */
  void onHit(Access access, int way);

  /** Returns the way to evict from the full set, or {@link #BYPASS} unless it is a writeback. */
  int victim(Access access);

  /** The block now occupies this way. The policy's own state for the way is as it left it. */
  void onFill(Access access, int way);

  /** The block was not cached, as {@link #victim} asked. It still reaches the core. */
  default void onBypass(Access access) {}
}
