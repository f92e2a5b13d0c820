package llcsim.core.replay;

/** Follows a run, on the run's own thread. It is called very often, so it must be quick. */
public interface RunWatcher {
  RunWatcher NONE = (state, core) -> {};

  /** A core has reached a mark. The state is reused, and changes once this returns. */
  void onMark(RunState state, int core);

  /** The run has reached its end, and the state is final. A run that fails does not get here. */
  default void onEnd(RunState state) {}

  default RunWatcher andThen(RunWatcher next) {
    RunWatcher first = this;
    return new RunWatcher() {
      @Override
      public void onMark(RunState state, int core) {
        first.onMark(state, core);
        next.onMark(state, core);
      }

      @Override
      public void onEnd(RunState state) {
        first.onEnd(state);
        next.onEnd(state);
      }
    };
  }
}
