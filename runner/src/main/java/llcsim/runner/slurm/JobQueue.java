package llcsim.runner.slurm;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A submission's jobs as the scheduler knows them now. It forgets ended ones within minutes. */
public final class JobQueue {
  /** The array's id, the state and the reason for it. */
  static final String FORMAT = "%F|%T|%r";

  private static final Pattern LINE = Pattern.compile("(?m)^(\\d+)\\|([A-Z_]+)\\|(.*)$");
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "TIMEOUT");

  private final List<Entry> entries;

  private record Entry(String id, String state, String reason) {}

  private JobQueue(List<Entry> entries) {
    this.entries = entries;
  }

  static JobQueue parse(String listing) {
    return new JobQueue(
        LINE.matcher(listing)
            .results()
            .map(line -> new Entry(line.group(1), line.group(2), line.group(3)))
            .toList());
  }

  /** Whether no job waits or runs. */
  public boolean isEmpty() {
    return live().findAny().isEmpty();
  }

  long running() {
    return live().filter(entry -> !entry.state().equals("PENDING")).count();
  }

  boolean showsCancelled(String id) {
    return entries.stream()
        .anyMatch(entry -> entry.id().equals(id) && entry.state().equals("CANCELLED"));
  }

  /** As in "2 running, 7 waiting (Priority)". */
  @Override
  public String toString() {
    List<Entry> waiting = live().filter(entry -> entry.state().equals("PENDING")).toList();
    return running()
        + " running, "
        + waiting.size()
        + " waiting"
        + waiting.stream()
            .map(Entry::reason)
            .filter(reason -> !List.of("None", "Dependency").contains(reason))
            .findFirst()
            .map(reason -> " (" + reason + ")")
            .orElse("");
  }

  private Stream<Entry> live() {
    return entries.stream().filter(entry -> !ENDED.contains(entry.state()));
  }
}
