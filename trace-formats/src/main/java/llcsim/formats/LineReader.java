package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceReader;
import org.jspecify.annotations.Nullable;

/** A reader of a text format: it passes over headers, and copies the lines of a cut. */
abstract class LineReader implements TraceReader {
  private static final Pattern TITLES =
      Pattern.compile("(?i)(?!.*\\b\\d)(?=.*(addr|\\b(pc|ip|type|label|size)\\b)).*");
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\\W*sep=.*");
  private static final Pattern NAMES_PC = Pattern.compile("(?i)pc|ip|instr|program");
  private static final Pattern ADDRESS_BEFORE_PC =
      Pattern.compile("(?i)(?!.*(pc|ip|instr|program).*addr).*addr.*(pc|ip|instr|program).*");
  private static final int LONGEST_HEADER = 200;

  final TextLines lines;

  private boolean addressFirst;
  private String headerToCopy = "";
  private @Nullable OutputStream copy;

  LineReader(InputStream content) throws IOException {
    lines = new TextLines(content);
  }

  /** Whether a line names columns, or is a spreadsheet's {@code sep=}. */
  static boolean isHeader(TextLines line) {
    String text = line.whole();
    return text.length() <= LONGEST_HEADER
        && (TITLES.matcher(text.replaceFirst("#.*", "")).matches()
            || SEPARATOR_LINE.matcher(text).matches());
  }

  /** Notes a header's order of columns. Returns false if the line is no header. */
  final boolean takeHeader() {
    if (!isHeader(lines)) {
      return false;
    }
    addressFirst = ADDRESS_BEFORE_PC.matcher(lines.whole()).matches();
    headerToCopy = addressFirst ? lines.whole() + "\n" : "";
    return true;
  }

  /** Takes a header of a format with PCs, so that another column cannot pass for theirs. */
  final boolean takeHeaderWithPc() throws MalformedTraceException {
    boolean taken = takeHeader();
    if (taken
        && !NAMES_PC.matcher(lines.whole()).find()
        && !SEPARATOR_LINE.matcher(lines.whole()).matches()) {
      throw lines.error("the header names no pc column");
    }
    return taken;
  }

  /** Whether a header has put the address before the PC. */
  final boolean isAddressFirst() {
    return addressFirst;
  }

  /** Says that the current line is part of the record being yielded. */
  final void useLine() throws IOException {
    if (copy != null) {
      if (!headerToCopy.isEmpty()) {
        copy.write(headerToCopy.getBytes(StandardCharsets.UTF_8));
        headerToCopy = "";
      }
      lines.writeTo(copy);
    }
  }

  @Override
  public final boolean copyRecordsTo(OutputStream out) {
    copy = out;
    return true;
  }
}
