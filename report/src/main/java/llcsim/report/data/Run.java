package llcsim.report.data;

import java.util.List;

/**
 * One simulation. A figure that it lacks is NaN: an LLC access stream has no MPKI or speedup.
 *
 * @param minimisesDemandMisses whether this is MIN with that objective
 */
public record Run(
    Key key,
    String status,
    String error,
    double mpki,
    double demandMisses,
    double speedup,
    double storageBits,
    boolean minimisesDemandMisses,
    Studies studies) {
  static final String OK = "ok";
  static final String REFUSED = "refused";
  static final List<String> STATUSES = List.of(OK, "failed", REFUSED);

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
    return status.equals(OK);
  }

  /** A policy that cannot run on a machine is refused. That is no failure. */
  public boolean isRefused() {
    return status.equals(REFUSED);
  }

  boolean isTimed() {
    return !Double.isNaN(mpki);
  }

  /** The figure in which this run's misses are compared with another's on the same workload. */
  double misses() {
    return isTimed() ? mpki : demandMisses;
  }
}
