package llcsim.core.machine;

import java.nio.file.Path;
import java.util.OptionalLong;
import llcsim.core.config.Keys;
import llcsim.core.config.Quantities;
import llcsim.core.support.BadInputException;

/**
 * Which part of a trace warms up and which is counted. An empty value is left to the trace's
 * length.
 *
 * @param repeat whether a trace that is too short starts again
 * @param markInterval instructions between marks
 */
public record Window(OptionalLong warmup, OptionalLong measure, boolean repeat, int markInterval) {
  public static final long MAX_COUNT = 1_000_000_000_000L;

  public static Window read(Keys keys) {
    return read(keys, "warmup", "measure");
  }

  /** The window of mixes and their baselines. */
  public static Window readForMixes(Keys keys) {
    return read(
        keys,
        keys.isAuto("mixes.warmup") ? "warmup" : "mixes.warmup",
        keys.isAuto("mixes.measure") ? "measure" : "mixes.measure");
  }

  private static Window read(Keys keys, String warmup, String measure) {
    return new Window(
        keys.isAuto(warmup)
            ? OptionalLong.empty()
            : OptionalLong.of(keys.count(warmup, 0, MAX_COUNT)),
        keys.isAuto(measure)
            ? OptionalLong.empty()
            : OptionalLong.of(keys.count(measure, 1, MAX_COUNT)),
        keys.flag("repeat"),
        keys.integer("mark-interval", 1, 1_000_000_000));
  }

  /** The records to read, or {@link Long#MAX_VALUE} for the whole trace. */
  public long end() {
    return measure.isPresent() ? warmup.orElse(0) + measure.getAsLong() : Long.MAX_VALUE;
  }

  /** The warm-up of a run of this many instructions. */
  public long warmupOf(long instructions) {
    if (warmup.isPresent() || measure.isPresent()) {
      return warmup.orElse(0);
    }
    return Math.round(instructions / 3.0 / markInterval) * markInterval;
  }

  /** Refuses a trace of this length if the window does not fit in it. */
  public void checkFits(Path trace, long length, String unit) {
    String has = trace + ": the trace has " + Quantities.format(length) + " " + unit;
    if (length == 0) {
      throw new BadInputException(trace + ": the trace holds no " + unit);
    }
    if (measure.isPresent() && length < end() && !repeat) {
      throw new BadInputException(
          has
              + ", fewer than the "
              + Quantities.format(end())
              + " of warmup + measure; shorten them, or set repeat = true");
    }
    if (measure.isEmpty() && length <= warmup.orElse(0)) {
      throw new BadInputException(
          has
              + ", so a warmup of "
              + Quantities.format(warmup.orElse(0))
              + " leaves none to measure");
    }
  }
}
