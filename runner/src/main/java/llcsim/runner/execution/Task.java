package llcsim.runner.execution;

import llcsim.core.support.Progress;

/**
 * A distillation or a simulation that an execution has to make.
 *
 * @param streams how many streams it writes or reads
 */
public record Task(Kind kind, String title, int streams, Progress progress) {
  public enum Kind {
    DISTIL,
    SINGLE,
    MIX
  }

  /** How a task ended. */
  public enum Ending {
    DONE,
    /** The stream was in the cache. */
    CACHED,
    FAILED
  }
}
