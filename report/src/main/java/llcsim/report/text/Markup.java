package llcsim.report.text;

/** Builds HTML or XML. Text and attribute values are always escaped. */
public final class Markup {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private final StringBuilder out = new StringBuilder();

  /** Attributes are given as name, value, name, value… */
  public Markup open(String tag, String... attributes) {
    start(tag, attributes);
    out.append('>');
    return this;
  }

  public Markup close(String tag) {
    out.append("</").append(tag).append('>');
    return this;
  }

  /** An element with no content, on a line of its own. */
  public Markup empty(String tag, String... attributes) {
    start(tag, attributes);
    return raw("/>\n");
  }

  /** An element that holds only text. */
  public Markup element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  public Markup text(String text) {
    for (int at = 0; at < text.length(); ) {
      int code = text.codePointAt(at);
      at += Character.charCount(code);
      switch (code) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(code >= ' ' && code <= '~' ? code : printable(code));
      }
    }
    return this;
  }

  /** Markup that is already escaped. */
  public Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  public Markup newline() {
    return raw("\n");
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private void start(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int at = 0; at < attributes.length; at += 2) {
      out.append(' ').append(attributes[at]).append("=\"");
      text(attributes[at + 1]);
      out.append('"');
    }
  }

  /** XML cannot hold these characters even escaped, or they would reorder the text around them. */
  private static int printable(int code) {
    if (code < ' ') {
      return CONTROL_PICTURES + code;
    }
    boolean reorders = (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    boolean illegal =
        Character.getType(code) == Character.SURROGATE || code == 0xFFFE || code == 0xFFFF;
    return reorders || illegal || Character.isISOControl(code) ? REPLACEMENT : code;
  }
}
