package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import llcsim.api.trace.MalformedTraceException;
import org.jspecify.annotations.Nullable;

/**
 * Reads Lackey's lines. A raw log, known by Valgrind's own messages, also holds whatever the
 * program printed. In any other, a line that is no access is a fault.
 */
final class LackeyReader extends CpuLineReader {
  private static final String LAYOUT = "I|L|S|M address,size";

  /** Lackey pads an address to this many digits, which the program's own words seldom have. */
  private static final int ADDRESS_DIGITS = 8;

  private static final Pattern MESSAGE = Pattern.compile("\\W{0,2}(==|--|\\*\\*)\\d[\\d:. ]*\\1");
  private static final Pattern ACCESS_AFTER_OUTPUT =
      Pattern.compile("(I | [LSM]) \\p{XDigit}{8,16},\\d{1,5}$");

  private boolean raw;
  private boolean started;
  private long otherLines;

  /** The fault of a line before the first access, which a banner may yet excuse. */
  private @Nullable MalformedTraceException strayLine;

  LackeyReader(InputStream content, boolean skipOtherLines) throws IOException {
    super(content);
    raw = skipOtherLines;
  }

  static boolean fits(TextLines line) {
    return line.fields() >= 2 && (kindOf(line) != null || line.is(0, "SB")) && line.isHex(1);
  }

  static boolean isValgrindMessage(TextLines line) {
    return MESSAGE.matcher(line.whole()).lookingAt();
  }

  @Override
  boolean parse() throws IOException {
    LineKind kind = accessKind();
    if (kind == null && raw && dropOutputBeforeAccess()) {
      kind = accessKind();
    }
    if (kind == null) {
      passOver();
      return false;
    }
    if (strayLine != null && !raw) {
      throw strayLine;
    }
    started = true;
    lines.expectFields(3, LAYOUT);
    set(kind, lines.hex(1, "address"));
    lines.smallDecimal(2, "size");
    return true;
  }

  @Override
  void atEnd() throws MalformedTraceException {
    if (strayLine != null && !raw) {
      throw strayLine;
    }
    if (raw && !started) {
      throw new MalformedTraceException(
          lines.place(), "the log has no accesses; run valgrind --tool=lackey --trace-mem=yes");
    }
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = super.counts();
    counts.put("other_lines", otherLines);
    return counts;
  }

  private @Nullable LineKind accessKind() {
    boolean isOutput =
        raw
            && !(lines.fields() >= 2
                && lines.isHex(1)
                && (lines.digits(1) >= ADDRESS_DIGITS || isLaidOutAsLackeyDoes()));
    return isOutput ? null : kindOf(lines);
  }

  private boolean isLaidOutAsLackeyDoes() {
    return lines.fields() == 3 && lines.after(1) == ',' && lines.isDecimal(2);
  }

  /** Output that does not end its line runs into Lackey's next. */
  private boolean dropOutputBeforeAccess() {
    if (isSuperblock()) {
      return false;
    }
    Matcher access = ACCESS_AFTER_OUTPUT.matcher(lines.whole());
    if (!access.find()) {
      return false;
    }
    lines.dropStart(access.start());
    return true;
  }

  private boolean isSuperblock() {
    return lines.fields() == 2 && lines.is(0, "SB") && lines.isHex(1);
  }

  private void passOver() throws MalformedTraceException {
    otherLines++;
    if (raw || isSuperblock()) {
      return;
    }
    raw = isValgrindMessage(lines);
    if (raw || takeHeader() || strayLine != null) {
      return;
    }
    strayLine =
        lines.unlike(
            LAYOUT,
            "if it is the program's output, give --set formats.lackey.skip-other-lines=true");
    if (started) {
      throw strayLine;
    }
  }

  private static @Nullable LineKind kindOf(TextLines line) {
    return switch (line.letter(0)) {
      case 'I' -> LineKind.FETCH;
      case 'L' -> LineKind.LOAD;
      case 'S' -> LineKind.STORE;
      case 'M' -> LineKind.MODIFY;
      default -> null;
    };
  }
}
