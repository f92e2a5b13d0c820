package llcsim.report.data;

import java.util.Locale;

/** Why a run was made. */
public enum Role {
  SINGLE,
  MIX,
  /** A baseline of the mixes. */
  SOLO,
  /** The lower bound on a workload's demand misses. */
  DEMAND_MIN,
  /** A policy that only a study names. */
  STUDY;

  /** What the runs of this role are run on. */
  String plural() {
    return this == MIX ? "mixes" : "workloads";
  }

  /** Such as "1 mix" or "4 workloads". */
  public String count(int workloads) {
    String one = this == MIX ? "mix" : "workload";
    return workloads + " " + (workloads == 1 ? one : plural());
  }

  /** The word for it in {@code results.json}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
