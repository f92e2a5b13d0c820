package llcsim.runner.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import llcsim.core.support.BadInputException;

/**
 * What a task expects of itself. Munge keeps the nodes' clocks close to ours.
 *
 * @param seconds how long it takes in all
 * @param end when it ends, in seconds since the epoch
 */
record Forecast(double seconds, double end) {
  static double now() {
    return System.currentTimeMillis() / 1e3;
  }

  /**
   * When the last of some tasks ends, if so many keep running at once. Batches cost about the same,
   * so a task with no forecast takes the mean time of those with one.
   */
  static OptionalDouble secondsLeft(List<Forecast> known, int tasks, long running, double now) {
    if (known.isEmpty() || running == 0) {
      return OptionalDouble.empty();
    }
    double mean = known.stream().mapToDouble(Forecast::seconds).average().orElseThrow();
    int unknown = tasks - known.size();
    double work = unknown * mean;
    double longest = unknown > 0 ? mean : 0;
    for (Forecast forecast : known) {
      double left = Math.max(0, forecast.end - now);
      work += left;
      longest = Math.max(longest, left);
    }
    return longest > 0
        ? OptionalDouble.of(Math.max(longest, work / running))
        : OptionalDouble.empty();
  }

  /** Those in a folder. They are only advice, so none is worth an error. */
  static List<Forecast> allIn(Path folder) {
    try {
      return StateFiles.namesIn(folder).stream()
          .filter(name -> name.endsWith(".json"))
          .map(
              name ->
                  StateFiles.read(
                      folder.resolve(name),
                      fields -> new Forecast(fields.getDouble("seconds"), fields.getDouble("end"))))
          .toList();
    } catch (BadInputException unreadable) {
      return List.of();
    }
  }

  void write(Path folder, int task) {
    try {
      StateFiles.write(folder.resolve(task + ".json"), Map.of("seconds", seconds, "end", end));
    } catch (BadInputException unwritable) {
      // The task meets the same fault when it stores its work, and reports it then.
    }
  }
}
