package llcsim.runner.slurm;

import java.util.Locale;

/** The jobs of an attempt, in the order in which they run. */
public enum Stage {
  DISTIL,
  REPLAY,
  /** One job, which writes the results or else submits the next attempt. */
  REPORT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
