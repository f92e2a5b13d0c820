package llcsim.report.chart;

import java.util.List;
import llcsim.report.text.Markup;

/**
 * How a series looks. Besides its colour it has a fill pattern, a marker and a dash pattern, which
 * tell it apart in greyscale: 36 numbers give different fills, and 112 different lines.
 *
 * @param colour as {@code #rrggbb}
 * @param number 0 is a plain fill and a solid line
 */
public record Style(String colour, int number) {
  /** Strokes on a tile of 6 by 6. */
  private static final List<String> MOTIFS =
      List.of(
          "",
          "M-1 1l2-2M0 6l6-6M5 7l2-2",
          "M0 3h6",
          "M1 1.5h1.2M4 4.5h1.2",
          "M-1 5l2 2M0 0l6 6M5-1l2 2",
          "M0 0l6 6M0 6l6-6",
          "M3 0v6",
          "M0 3h6M3 0v6",
          "M0 4.5l3-3l3 3",
          "M1.5 3a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0",
          "M1.5 0v3M4.5 3v3",
          "M1 3h4M3 1v4");

  private static final List<String> MARKERS =
      List.of(
          "M-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0z",
          "M-3-3h6v6h-6z",
          "M0-4l4 8h-8z",
          "M0-4.2l4.2 4.2l-4.2 4.2l-4.2-4.2z",
          "M0 4l4-8h-8z",
          "M-1.4-4h2.8v2.6h2.6v2.8h-2.6v2.6h-2.8v-2.6h-2.6v-2.8h2.6z",
          "M-4 0l8-4v8z",
          "M4 0l-8-4v8z");
  private static final List<String> DASHES =
      List.of("none", "7 3", "2 2", "8 2 2 2", "4 4", "12 3", "8 2 2 2 2 2");
  private static final int LIGHT = 150;

  boolean isPlain() {
    return number == 0;
  }

  /**
   * The tile's ground is the colour, then a tint of it, and then the colour with a coarse motif.
   */
  void definePattern(Markup out, String id) {
    int round = number / MOTIFS.size() % 3;
    boolean tinted = round == 1;
    String side = round == 2 ? "10" : "6";
    out.open(
        "pattern",
        "id",
        id,
        "width",
        side,
        "height",
        side,
        "viewBox",
        "0 0 6 6",
        "patternUnits",
        "userSpaceOnUse");
    out.empty("path", "d", "M0 0h6v6h-6z", "fill", tinted ? tint() : colour);
    String motif = MOTIFS.get(number % MOTIFS.size());
    if (!motif.isEmpty()) {
      String ink = tinted || luma() > LIGHT ? Svg.INK : Svg.PAPER;
      out.empty("path", "d", motif, "fill", "none", "stroke", ink, "stroke-width", "0.9");
    }
    out.close("pattern");
  }

  String marker() {
    return MARKERS.get(number % MARKERS.size());
  }

  String markerFill() {
    return number / MARKERS.size() % 2 == 0 ? colour : Svg.PAPER;
  }

  String dashes() {
    return DASHES.get(number % DASHES.size());
  }

  private int channel(int index) {
    return Integer.parseInt(colour.substring(1 + 2 * index, 3 + 2 * index), 16);
  }

  private double luma() {
    return 0.299 * channel(0) + 0.587 * channel(1) + 0.114 * channel(2);
  }

  private String tint() {
    StringBuilder tint = new StringBuilder("#");
    for (int index = 0; index < 3; index++) {
      tint.append(Integer.toHexString(255 - (255 - channel(index)) / 4));
    }
    return tint.toString();
  }
}
