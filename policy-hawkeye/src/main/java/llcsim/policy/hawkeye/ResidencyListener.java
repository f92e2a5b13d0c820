package llcsim.policy.hawkeye;

import llcsim.api.policy.Access;

/** Hears how long MIN keeps the sampled blocks. Entries number from 0 to the history's size. */
public interface ResidencyListener {
  ResidencyListener NONE = new ResidencyListener() {};

  /** MIN would have kept the entry's block until this access: a hit. */
  default void onOptHit(int entry) {}

  /** The stay of the entry's block is over: MIN would have missed, or the entry is dropped. */
  default void onResidencyEnd(int entry) {}

  /** The entry now stands for this access. It comes after either of the other calls. */
  default void onRecorded(int entry, Access access) {}
}
