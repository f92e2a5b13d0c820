package llcsim.report.chart;

import java.util.List;

/** The labels under a plot: level if all fit, a mix's members on a line each, and else slanted. */
final class Labels {
  /** The least distance between slanted labels. */
  static final double LEAST_ROOM = 19;

  private static final int SHALLOW = 45;
  private static final int STEEP = 60;
  private static final double LONGEST = 170;
  private static final int MOST_LINES = 4;

  /** A mix's members keep a line each down to this width, even if they must be shortened. */
  private static final double NARROWEST_MEMBER = 70;

  /** A text, the place of its centre, and the width that is its own. */
  record Label(String text, double x, double room) {
    private List<String> lines() {
      String[] members = text.split("(?=\\+)", -1);
      return fits(text) || members.length > MOST_LINES ? List.of(text) : List.of(members);
    }

    private boolean fits(String line) {
      return Text.width(line) + 4 <= room;
    }

    private boolean canBeLevel() {
      List<String> lines = lines();
      boolean fit = true;
      for (String line : lines) {
        fit &= fits(line);
      }
      return fit || room >= (lines.size() > 1 ? NARROWEST_MEMBER : LONGEST);
    }

    /** How long it can be at an angle before it leaves the drawing on the left. */
    private double longest(int angle) {
      return Math.min(LONGEST, (x - Svg.MARGIN) / StrictMath.cos(Math.toRadians(angle)));
    }
  }

  private Labels() {}

  /** Draws them at the bottom of the drawing. */
  static void draw(Svg svg, List<Label> labels) {
    boolean level = true;
    int angle = SHALLOW;
    for (Label label : labels) {
      level &= label.canBeLevel();
      if (label.longest(SHALLOW) < Math.min(LONGEST, Text.width(label.text()))) {
        angle = STEEP;
      }
    }
    draw(svg, labels, level ? 0 : angle);
  }

  /** Level ones, shortened if need be, for the panels that follow. */
  static void drawHeadings(Svg svg, List<Label> labels) {
    svg.body().open("g", "font-weight", "bold");
    draw(svg, labels, 0);
    svg.body().close("g");
  }

  private static void draw(Svg svg, List<Label> labels, int angle) {
    double top = svg.take(0);
    double height = 0;
    for (Label label : labels) {
      svg.body().open("g").element("title", label.text());
      height =
          Math.max(height, angle == 0 ? level(svg, label, top) : slanted(svg, label, top, angle));
      svg.body().close("g");
    }
    svg.take(height + 6);
  }

  private static double level(Svg svg, Label label, double top) {
    double height = 2;
    for (String line : label.lines()) {
      height += Text.LINE_HEIGHT;
      svg.text(label.x(), top + height, "middle", Text.fitted(line, label.room() - 4));
    }
    return height;
  }

  private static double slanted(Svg svg, Label label, double top, int angle) {
    String text = Text.fitted(label.text(), label.longest(angle));
    svg.turnedText(label.x() + 3, top + 11, angle, "end", text);
    return 11 + Text.width(text) * StrictMath.sin(Math.toRadians(angle));
  }
}
