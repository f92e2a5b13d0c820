package llcsim.runner.execution;

import llcsim.core.support.Progress;

/**
 * A distillation or a simulation that an execution has to make.
 *
 * @param streams how many streams it writes or reads
 */
public record Task(Kind kind, String title, int streams, Progress progress) {
  public enum Kind {
    DISTIL(15),
    SINGLE(1),
    MIX(2);

    private final int usualCost;

    Kind(int usualCost) {
      this.usualCost = usualCost;
    }

    /** The kind of a simulation of so many streams. */
    public static Kind replaying(int streams) {
      return streams > 1 ? MIX : SINGLE;
    }

    /** What a stream usually costs in a task of this kind, relative to the other kinds. */
    public int usualCost() {
      return usualCost;
    }
  }

  /** How a task ended. */
  public enum Ending {
    DONE,
    /** The stream was in the cache. */
    CACHED,
    FAILED
  }
}
