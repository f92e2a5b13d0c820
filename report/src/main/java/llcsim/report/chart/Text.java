package llcsim.report.chart;

/** Measures text without a font, by widths a little above those of Helvetica and Arial. */
final class Text {
  static final double SIZE = 11;
  static final double LINE_HEIGHT = 13;

  private static final String ELLIPSIS = "…";

  private Text() {}

  static double width(String text) {
    double ems = 0;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      ems += ems(text.codePointAt(at));
    }
    return ems * SIZE;
  }

  /** Cuts out the middle if need be, because the names of traces often differ only at the end. */
  static String fitted(String text, double room) {
    if (width(text) <= room) {
      return text;
    }
    int[] codes = text.codePoints().toArray();
    double left = (room - width(ELLIPSIS)) / SIZE;
    int head = 0;
    int tail = 0;
    while (head + tail < codes.length) {
      boolean fromEnd = 2 * tail < head;
      left -= ems(codes[fromEnd ? codes.length - 1 - tail : head]);
      if (left < 0) {
        break;
      }
      tail += fromEnd ? 1 : 0;
      head += fromEnd ? 0 : 1;
    }
    return new String(codes, 0, head) + ELLIPSIS + new String(codes, codes.length - tail, tail);
  }

  private static double ems(int code) {
    if (code == '−') {
      return 0.6;
    }
    if (code < ' ' || code > '~') {
      return Character.isBmpCodePoint(code) ? 1.05 : 1.4;
    }
    if (" !'(),-./:;I[]fijlrt|".indexOf(code) >= 0) {
      return 0.35;
    }
    if ("%@MWmw".indexOf(code) >= 0) {
      return 1.02;
    }
    return code == '&' || (code >= 'A' && code <= 'Z') ? 0.78 : 0.59;
  }
}
