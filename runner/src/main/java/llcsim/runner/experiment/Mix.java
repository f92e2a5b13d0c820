package llcsim.runner.experiment;

import java.util.List;
import java.util.stream.Collectors;

/** The workloads of a run, one for each core, under the name that results give them. */
public record Mix(String name, List<Workload> members) {
  /** Named after its members. */
  static Mix of(List<Workload> members) {
    return new Mix(members.stream().map(Workload::name).collect(Collectors.joining("+")), members);
  }
}
