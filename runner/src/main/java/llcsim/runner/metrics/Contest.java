package llcsim.runner.metrics;

import java.util.Map;
import llcsim.runner.experiment.Role;
import llcsim.runner.experiment.Run;
import llcsim.runner.experiment.Workload;

/** The runs that differ only in their policy: one workload, in one role, at one sweep point. */
record Contest(Role role, String workload, int cores, Map<String, String> sweep) {
  static Contest of(Run run) {
    return new Contest(run.role(), run.workload(), run.machine().cores(), run.sweep());
  }

  /** That of a member of this mix, alone on the mix's machine. */
  Contest solo(Workload member) {
    return new Contest(Role.SOLO, member.name(), cores, sweep);
  }
}
