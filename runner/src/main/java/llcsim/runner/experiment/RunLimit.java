package llcsim.runner.experiment;

import llcsim.core.config.Keys;
import llcsim.core.config.Quantities;

/**
 * Refuses an experiment of more than {@code max-runs}, before its runs take up memory.
 *
 * @param planned the runs of the sweep's earlier points
 * @param pointsLeft this point and the later ones, which are taken to be as large
 */
record RunLimit(Keys keys, long planned, int pointsLeft) {
  void check(long runsOfThisPoint) {
    long limit = keys.count("max-runs", 1, Integer.MAX_VALUE);
    long total = planned + runsOfThisPoint * pointsLeft;
    if (total > limit) {
      throw keys.conflict(
          "the experiment would have "
              + Quantities.format(total)
              + " runs or more (workloads and mixes x policies x sweep points), and max-runs is "
              + Quantities.format(limit),
          "max-runs",
          "mixes.count",
          "sweep",
          "workloads");
    }
  }
}
