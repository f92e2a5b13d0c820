package llcsim.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import llcsim.api.trace.MalformedTraceException;

/**
 * Splits a text trace into lines of fields, without allocating. It takes text as editors and
 * spreadsheets save it: UTF-8 or UTF-16, any line ending, quoted fields, and blanks, tabs, commas
 * or semicolons between them. Empty lines and {@code #} comments are skipped.
 */
final class TextLines {
  private static final int MAX_LINE = 4096;
  private static final int LINES_TO_RECOGNISE_FROM = 20;
  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final char UNDECODABLE = '\ufffd';
  private static final char NO_BREAK_SPACE = '\u00a0';

  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private final char[] line = new char[MAX_LINE];
  private final int[] starts = new int[MAX_LINE];
  private final int[] ends = new int[MAX_LINE];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private long number;
  private int length;
  private int fields;

  TextLines(InputStream content) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(content, 2);
    byte[] start = bytes.readNBytes(2);
    bytes.unread(start);
    in = new InputStreamReader(bytes, charsetOf(start));
  }

  static boolean looksLikeText(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 1024), charsetOf(head));
    // A stray control character must not send a text to the reader of binary traces.
    return start
                .chars()
                .filter(c -> (c < ' ' && !Character.isWhitespace(c)) || c == UNDECODABLE)
                .count()
            * 5
        <= start.length();
  }

  /** Whether any of the first lines of a text passes a test. */
  static boolean startsWithLine(byte[] head, Predicate<TextLines> test) {
    if (!looksLikeText(head)) {
      return false;
    }
    try {
      TextLines lines = new TextLines(new ByteArrayInputStream(head));
      for (int i = 0; i < LINES_TO_RECOGNISE_FROM && lines.next(); i++) {
        if (test.test(lines)) {
          return true;
        }
      }
      return false;
    } catch (IOException lineTooLong) {
      return false;
    }
  }

  /** Moves to the next line that has a field. */
  boolean next() throws IOException {
    while (readLine()) {
      split();
      if (fields > 0) {
        return true;
      }
    }
    return false;
  }

  int fields() {
    return fields;
  }

  /** Whether more than blanks separate the line's fields. */
  boolean hasSeparator() {
    return IntStream.range(0, length).anyMatch(i -> isSeparator(line[i]) || line[i] == '\t');
  }

  /** Whether a field is this upper-case word, in any case. */
  boolean is(int field, String word) {
    boolean same = ends[field] - starts[field] == word.length();
    for (int i = 0; same && i < word.length(); i++) {
      same = Character.toUpperCase(line[starts[field] + i]) == word.charAt(i);
    }
    return same;
  }

  /** Whether a field is hexadecimal digits, with or without {@code 0x}. */
  boolean isHex(int field) {
    boolean hex = firstDigit(field) < ends[field];
    for (int i = firstDigit(field); hex && i < ends[field]; i++) {
      hex = HexFormat.isHexDigit(line[i]);
    }
    return hex;
  }

  long hex(int field, String what) throws MalformedTraceException {
    if (!isHex(field)) {
      throw error("the " + what + " '" + text(field) + "' is not a hexadecimal number");
    }
    long value = 0;
    for (int i = firstDigit(field); i < ends[field]; i++) {
      if (value >>> 60 != 0) {
        throw error("the " + what + " '" + text(field) + "' does not fit 64 bits");
      }
      value = value << 4 | HexFormat.fromHexDigit(line[i]);
    }
    return value;
  }

  int smallDecimal(int field, String what) throws MalformedTraceException {
    int value = starts[field] < ends[field] ? 0 : -1;
    for (int i = starts[field]; value >= 0 && i < ends[field]; i++) {
      value =
          line[i] >= '0' && line[i] <= '9' && value < 1_000_000 ? value * 10 + line[i] - '0' : -1;
    }
    if (value < 0) {
      throw error("the " + what + " '" + text(field) + "' is not a small decimal number");
    }
    return value;
  }

  void expectFields(int count, String layout) throws MalformedTraceException {
    if (fields != count) {
      throw error(
          "expected '"
              + layout
              + "' but found "
              + fields
              + (fields == 1 ? " field" : " fields")
              + " in '"
              + shown(0, length)
              + "'; start a comment with #");
    }
  }

  String text(int field) {
    return shown(starts[field], ends[field]);
  }

  String place() {
    return "line " + number;
  }

  MalformedTraceException error(String cause) {
    return new MalformedTraceException(place(), cause);
  }

  private String shown(int from, int to) {
    return new String(line, from, Math.min(to - from, 80)).replaceAll("\\p{Cntrl}", " ");
  }

  private int firstDigit(int field) {
    int start = starts[field];
    return ends[field] - start >= 2
            && line[start] == '0'
            && (line[start + 1] == 'x' || line[start + 1] == 'X')
        ? start + 2
        : start;
  }

  private boolean readLine() throws IOException {
    length = 0;
    number++;
    while (position < limit || refill()) {
      char c = buffer[position++];
      boolean secondHalfOfCrlf = c == '\n' && afterCarriageReturn;
      afterCarriageReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        if (length == MAX_LINE) {
          throw error("the line is longer than " + MAX_LINE + " characters");
        }
        line[length++] = c;
      } else if (!secondHalfOfCrlf) {
        return true;
      }
    }
    return length > 0;
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = Math.max(0, in.read(buffer));
    return limit > 0;
  }

  /** An empty cell counts as a field, unless only empty cells follow it. */
  private void split() {
    fields = 0;
    int filled = 0;
    boolean cellHasText = false;
    int i = 0;
    while (i < length && line[i] != '#') {
      int start = i;
      while (i < length && !isBlank(line[i]) && !isSeparator(line[i]) && line[i] != '#') {
        i++;
      }
      if (i > start) {
        addField(start, i);
        filled = fields;
        cellHasText = true;
      } else if (isSeparator(line[i++])) {
        if (!cellHasText) {
          addField(start, start);
        }
        cellHasText = false;
      }
    }
    fields = filled;
  }

  private void addField(int start, int end) {
    starts[fields] = start;
    ends[fields++] = end;
  }

  private static boolean isSeparator(char c) {
    return c == ',' || c == ';';
  }

  private static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || c == '"'
        || c == BYTE_ORDER_MARK
        || c == NO_BREAK_SPACE
        || c == 0x1A;
  }

  private static Charset charsetOf(byte[] start) {
    boolean marked = start.length >= 2 && (start[0] & 0xFE) == 0xFE && (start[0] ^ start[1]) == 1;
    return marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
  }
}
