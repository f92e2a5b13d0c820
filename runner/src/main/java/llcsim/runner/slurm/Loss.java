package llcsim.runner.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import llcsim.runner.experiment.Failure;

/**
 * Why a task left work undone, as its log tells. A cluster need not keep any other record.
 *
 * @param megabytes the memory that it had, or 0 if the log does not say
 * @param error the last error that was logged, or empty
 */
record Loss(Path log, Cause cause, long megabytes, String error) {
  private static final Pattern MEMORY_LIMIT = Pattern.compile("memory limit (\\d{1,12}) MB");
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile("(?i)OutOfMemoryError|oom.kill|exceeded (job )?memory limit");

  /** A plugin may print without end, so only a log's ends are read. */
  private static final int END_BYTES = 1 << 16;

  enum Cause {
    TIME("ran out of time; raise slurm.time"),
    MEMORY("ran out of memory; raise slurm.memory"),
    KILLED("was killed or could not run"),
    NO_LOG("was cancelled, or its node cannot see the results folder");

    private final String words;

    Cause(String words) {
      this.words = words;
    }
  }

  static Loss read(Path log) {
    String text;
    try (InputStream in = Files.newInputStream(log)) {
      text = new String(in.readNBytes(END_BYTES), StandardCharsets.UTF_8);
      in.skipNBytes(Math.max(0, Files.size(log) - 2 * END_BYTES));
      text += new String(in.readNBytes(END_BYTES), StandardCharsets.UTF_8);
    } catch (IOException missing) {
      return new Loss(log, Cause.NO_LOG, 0, "");
    }
    Matcher limit = MEMORY_LIMIT.matcher(text);
    return new Loss(
        log,
        causeIn(text),
        limit.find() ? Long.parseLong(limit.group(1)) : 0,
        text.lines()
            .filter(line -> line.contains("error: "))
            .reduce("", (earlier, later) -> later));
  }

  Failure asFailure(int attempt) {
    return new Failure(
        "in attempt "
            + attempt
            + ", a Slurm task "
            + cause.words
            + (cause == Cause.KILLED && !error.isEmpty() ? " (" + error + ")" : "")
            + (cause == Cause.NO_LOG ? "; it did not write " : "; see ")
            + log,
        false);
  }

  private static Cause causeIn(String text) {
    if (OUT_OF_MEMORY.matcher(text).find()) {
      return Cause.MEMORY;
    }
    return text.contains("DUE TO TIME LIMIT") ? Cause.TIME : Cause.KILLED;
  }
}
