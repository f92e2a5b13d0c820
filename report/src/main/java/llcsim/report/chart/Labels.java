package llcsim.report.chart;

import java.util.List;

/** The labels under a plot: level if all fit, a mix's members on a line each, and else slanted. */
final class Labels {
  /** The least distance between slanted labels. */
  static final double LEAST_ROOM = 19;

  private static final int ANGLE = 45;
  private static final double SLANT = Math.sqrt(0.5);
  private static final double LONGEST = 170;
  private static final int MOST_LINES = 4;

  /** A text, the place of its centre, and the width that is its own. */
  record Label(String text, double x, double room) {
    private List<String> lines() {
      return fits(text) ? List.of(text) : List.of(text.split("(?=\\+)", -1));
    }

    private boolean fits(String line) {
      return Text.width(line) + 4 <= room;
    }

    private boolean canBeLevel() {
      List<String> lines = lines();
      boolean fit = lines.size() <= MOST_LINES;
      for (String line : lines) {
        fit &= fits(line);
      }
      return fit || room >= LONGEST;
    }
  }

  private Labels() {}

  /** Draws them at the bottom of the drawing. */
  static void draw(Svg svg, List<Label> labels) {
    boolean level = true;
    for (Label label : labels) {
      level &= label.canBeLevel();
    }
    double top = svg.take(0);
    double height = 0;
    for (Label label : labels) {
      svg.body().open("g").element("title", label.text());
      height = Math.max(height, level ? level(svg, label, top) : slanted(svg, label, top));
      svg.body().close("g");
    }
    svg.take(height + 6);
  }

  private static double level(Svg svg, Label label, double top) {
    List<String> lines = label.lines().size() <= MOST_LINES ? label.lines() : List.of(label.text());
    double height = 2;
    for (String line : lines) {
      height += Text.LINE_HEIGHT;
      svg.text(label.x(), top + height, "middle", Text.fitted(line, label.room() - 4));
    }
    return height;
  }

  private static double slanted(Svg svg, Label label, double top) {
    String text = Text.fitted(label.text(), Math.min(LONGEST, (label.x() - Svg.MARGIN) / SLANT));
    svg.turnedText(label.x() + 3, top + 11, ANGLE, "end", text);
    return 11 + Text.width(text) * SLANT;
  }
}
