package llcsim.core.llc;

import llcsim.api.policy.Access;

/** Sees each access after the LLC has served it, and changes nothing. */
public interface LlcObserver {
  /** The way is the one that was hit or filled; it means nothing after a bypass. */
  void onAccess(Access access, Outcome outcome, int way, Phase phase);

  default LlcObserver andThen(LlcObserver next) {
    return (access, outcome, way, phase) -> {
      onAccess(access, outcome, way, phase);
      next.onAccess(access, outcome, way, phase);
    };
  }
}
