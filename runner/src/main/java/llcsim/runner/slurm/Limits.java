package llcsim.runner.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a task asks the scheduler for. 0 leaves either to the cluster's default.
 *
 * @param megabytes of 2^20 bytes
 */
record Limits(long minutes, long megabytes) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?) ?(s|seconds?|m|min|minutes?|h|hours?|d|days?)");
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,7}(?::\\d{1,4}){0,2})");

  /** A time with a unit, or in one of sbatch's forms, rounded up to minutes as Slurm does. */
  static OptionalLong minutesOf(String time) {
    Matcher withUnit = WITH_UNIT.matcher(time.strip().toLowerCase(Locale.ROOT));
    Matcher clock = CLOCK.matcher(time.strip());
    long seconds;
    if (withUnit.matches()) {
      int unit =
          switch (withUnit.group(2).charAt(0)) {
            case 's' -> 1;
            case 'm' -> 60;
            case 'h' -> 3600;
            default -> 86_400;
          };
      seconds = Math.round(Double.parseDouble(withUnit.group(1)) * unit);
    } else if (clock.matches()) {
      String days = clock.group(1);
      String[] fields = clock.group(2).split(":", -1);
      seconds = days == null ? 0 : 86_400 * Long.parseLong(days);
      long unit = days != null || fields.length == 3 ? 3600 : 60;
      for (String field : fields) {
        seconds += unit * Long.parseLong(field);
        unit /= 60;
      }
    } else {
      return OptionalLong.empty();
    }
    return OptionalLong.of((seconds + 59) / 60);
  }

  List<String> options() {
    List<String> options = new ArrayList<>();
    if (minutes > 0) {
      options.add("--time=" + minutes);
    }
    if (megabytes > 0) {
      options.add("--mem=" + megabytes + "M");
    }
    return options;
  }

  /** As in " with 30 min and 2048 MB", or empty. */
  String inWords() {
    return (minutes > 0 ? " with " + minutes + " min" : "")
        + (megabytes > 0 ? (minutes > 0 ? " and " : " with ") + megabytes + " MB" : "");
  }
}
