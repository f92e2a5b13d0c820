package llcsim.runner.experiment;

import java.util.Locale;

/** Why a run is in an experiment. */
public enum Role {
  /** One trace alone. */
  SINGLE,
  /** Several traces sharing the LLC. */
  MIX,
  /** A mix's baseline: one of its traces under LRU, alone on the mix's machine. */
  SOLO;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
