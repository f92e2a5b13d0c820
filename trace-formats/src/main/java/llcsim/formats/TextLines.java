package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import llcsim.api.trace.MalformedTraceException;

/**
 * Splits a text trace into lines of fields, without allocating. It takes text as editors and
 * spreadsheets save it: UTF-8 or UTF-16, any line ending, quoted fields, and blanks, tabs, colons,
 * commas or semicolons between them. Empty lines and comments are skipped.
 */
final class TextLines {
  private static final int MAX_LINE = 1 << 16;

  /** Later fields are counted but not kept. */
  private static final int MAX_FIELDS = 16;

  /** It looks like a comment, but stands where a record was. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("\"?#(N/A|[A-Z/0]{3,5}[!?])\"?[,;\t]");

  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final char UNDECODABLE = '\ufffd';
  private static final char NO_BREAK_SPACE = '\u00a0';

  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private final char[] line = new char[MAX_LINE];
  private final CharBuffer characters = CharBuffer.wrap(line);
  private final int[] starts = new int[MAX_FIELDS];
  private final int[] ends = new int[MAX_FIELDS];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private long number;
  private int length;
  private int fields;
  private boolean endsTheFile;
  private String openingComment = "";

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

  /** Moves to the next line that has a field. */
  boolean next() throws IOException {
    while (readLine()) {
      split();
      if (fields > 0) {
        return true;
      }
      if (length > 0 && SPREADSHEET_ERROR.matcher(characters).region(0, length).lookingAt()) {
        throw error("'" + shown(0, length) + "' starts with a spreadsheet's error value");
      }
      if (number == 1) {
        openingComment = whole();
      }
    }
    return false;
  }

  /** The first line, once it has been skipped for having no field. */
  String openingComment() {
    return openingComment;
  }

  int fields() {
    return fields;
  }

  /** The line as it stands in the file. */
  String whole() {
    return new String(line, 0, length);
  }

  /** Forgets the line's first characters. */
  void dropStart(int characters) {
    length -= characters;
    System.arraycopy(line, characters, line, 0, length);
    split();
  }

  /** Writes the line in ASCII, which is all that a field can hold. */
  void writeTo(OutputStream out) throws IOException {
    for (int i = 0; i < length; i++) {
      out.write(line[i] < 0x7F ? line[i] : ' ');
    }
    out.write('\n');
  }

  /** A field's length without any {@code 0x}. */
  int digits(int field) {
    return ends[field] - firstDigit(field);
  }

  /** A field's only character in upper case, or 0. */
  char letter(int field) {
    return ends[field] - starts[field] == 1 ? Character.toUpperCase(line[starts[field]]) : 0;
  }

  /** The last character of a field that is not empty. */
  char lastCharacter(int field) {
    return line[ends[field] - 1];
  }

  /** The character that ends a field, or 0 at the end of the line. */
  char after(int field) {
    return ends[field] < length ? line[ends[field]] : 0;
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

  boolean isDecimal(int field) {
    boolean decimal = starts[field] < ends[field];
    for (int i = starts[field]; decimal && i < ends[field]; i++) {
      decimal = line[i] >= '0' && line[i] <= '9';
    }
    return decimal;
  }

  /** An unsigned number of up to 64 bits. */
  long decimal(int field, String what) throws MalformedTraceException {
    if (!isDecimal(field)) {
      throw error("the " + what + " '" + text(field) + "' is not a decimal number");
    }
    try {
      return Long.parseUnsignedLong(characters, starts[field], ends[field], 10);
    } catch (NumberFormatException tooLarge) {
      throw error("the " + what + " '" + text(field) + "' does not fit 64 bits");
    }
  }

  int smallDecimal(int field, String what) throws MalformedTraceException {
    if (!isDecimal(field) || digits(field) > 9) {
      throw error("the " + what + " '" + text(field) + "' is not a small decimal number");
    }
    return (int) decimal(field, what);
  }

  void expectFields(int count, String layout) throws MalformedTraceException {
    if (fields != count) {
      throw unlike(layout, fields > count ? "start a comment with #" : "a field is missing");
    }
  }

  /** For a format that ignores the rest of a line. */
  void expectAtLeast(int count, String layout) throws MalformedTraceException {
    expectFields(Math.max(count, fields), layout);
  }

  /** The fault of a line that does not have this layout. */
  MalformedTraceException unlike(String layout, String advice) {
    return error(
        "expected '%s' but found %s field%s in '%s'; %s"
            .formatted(layout, fields, fields == 1 ? "" : "s", shown(0, length), advice));
  }

  String text(int field) {
    return shown(starts[field], ends[field]);
  }

  String place() {
    return "line " + number;
  }

  MalformedTraceException error(String cause) {
    return new MalformedTraceException(
        place(),
        endsTheFile && number > 1
            ? cause + " (the file ends inside this line: is it cut?)"
            : cause);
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
          throw error(
              String.format(Locale.ROOT, "the line is longer than %,d characters", MAX_LINE));
        }
        line[length++] = c;
      } else if (!secondHalfOfCrlf) {
        return true;
      }
    }
    endsTheFile = true;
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
    while (i < length && !startsComment(i)) {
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
    if (fields < MAX_FIELDS) {
      starts[fields] = start;
      ends[fields] = end;
    }
    fields++;
  }

  private boolean startsComment(int i) {
    return line[i] == '#' || (line[i] == '/' && i + 1 < length && line[i + 1] == '/');
  }

  private static boolean isSeparator(char c) {
    return c == ',' || c == ';';
  }

  private static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || c == ':'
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
