package llcsim.report.data;

/**
 * One simulation. A figure that it lacks is NaN: an LLC access stream has no MPKI or speedup.
 *
 * @param minimisesDemandMisses whether this is MIN with that objective
 */
public record Run(
    Key key,
    Status status,
    String error,
    double mpki,
    double demandMisses,
    double speedup,
    double storageBits,
    boolean minimisesDemandMisses,
    Studies studies) {
  /** How it ended. */
  public enum Status {
    OK,
    FAILED,
    /** The policy cannot run on the machine. That is no failure. */
    REFUSED,
    /** The experiment was stopped first. */
    NOT_RUN
  }

  /** What tells the runs of an experiment apart. */
  public record Key(Role role, Point point, String workload, Series series) {
    Key under(Series other) {
      return new Key(role, point, workload, other);
    }

    Key as(Role other) {
      return new Key(other, point, workload, series);
    }
  }

  public boolean isOk() {
    return status == Status.OK;
  }

  boolean isTimed() {
    return !Double.isNaN(mpki);
  }

  /** The figure in which this run's misses are compared with another's on the same workload. */
  double misses() {
    return isTimed() ? mpki : demandMisses;
  }
}
