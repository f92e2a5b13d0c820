package llcsim.core.support;

/** How far a long task has come. The task writes it and the display reads it. */
public final class Progress {
  private volatile double fraction;

  /** Nothing done yet. */
  public Progress() {}

  public void set(long done, long total) {
    fraction = total <= 0 ? 0 : Math.min(1, (double) done / total);
  }

  /** From 0 to 1. */
  public double fraction() {
    return fraction;
  }
}
