package llcsim.runner.experiment;

import java.util.Locale;

/** What a run is made for. */
public enum Purpose {
  /** The user asked for it, and it is in {@code results.csv}. */
  RESULT,
  /** A study names a policy that the experiment does not compare. */
  STUDY,
  /** The lowest MPKI that any policy could have. */
  DEMAND_MIN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
