package llcsim.runner.cli;

import java.io.PrintWriter;

/** The line of a terminal that shows progress, and is redrawn in place. */
final class StatusLine {
  private static final int BAR_WIDTH = 20;
  private static final int LINE_WIDTH = 79;
  private static final String CLEAR_LINE = "\r\033[K";

  private StatusLine() {}

  /** The launcher says so, because Java cannot tell whether standard error is a terminal. */
  static boolean isShown() {
    return Boolean.getBoolean("llcsim.terminal");
  }

  static void draw(PrintWriter err, double fraction, String text) {
    int filled = (int) (BAR_WIDTH * fraction);
    String line = "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + " " + text;
    err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), LINE_WIDTH)));
    err.flush();
  }

  static void clear(PrintWriter err) {
    err.print(isShown() ? CLEAR_LINE : "");
    err.flush();
  }
}
