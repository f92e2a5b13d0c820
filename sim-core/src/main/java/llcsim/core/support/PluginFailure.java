package llcsim.core.support;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A policy, prefetcher or trace format misbehaved. Only the runs that use it fail. */
public final class PluginFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_FRAMES = 10;
  private static final int MAX_CAUSES = 3;
  private static final Pattern HOST = Pattern.compile("llcsim\\.(core|runner|testkit)\\..*");
  private static final Pattern LIBRARY = Pattern.compile("(java|jdk|sun|llcsim\\.api)\\..*");

  public PluginFailure(String message) {
    super(message);
  }

  /** Reports what {@code who} threw and {@code when}, with the frames of its own code. */
  public PluginFailure(String who, String when, Throwable thrown) {
    super(who + " failed " + when + ": " + describe(thrown), thrown);
  }

  /** The exception, its causes, and the frames that are not llcsim's. */
  public static String describe(Throwable thrown) {
    StringJoiner text = new StringJoiner("\n  caused by ");
    Throwable current = thrown;
    for (int depth = 0; current != null && depth < MAX_CAUSES; depth++) {
      text.add(current + ownFrames(current));
      current = current.getCause();
    }
    return text.toString();
  }

  private static String ownFrames(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .dropWhile(frame -> !isOwn(frame))
        .takeWhile(frame -> !HOST.matcher(frame.getClassName()).matches())
        .filter(PluginFailure::isOwn)
        .limit(MAX_FRAMES)
        .map(
            frame ->
                "\n    at "
                    + frame.getClassName()
                    + "."
                    + frame.getMethodName()
                    + "("
                    + frame.getFileName()
                    + ":"
                    + frame.getLineNumber()
                    + ")")
        .collect(Collectors.joining());
  }

  private static boolean isOwn(StackTraceElement frame) {
    String type = frame.getClassName();
    return !HOST.matcher(type).matches() && !LIBRARY.matcher(type).matches();
  }
}
