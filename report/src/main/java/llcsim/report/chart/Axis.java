package llcsim.report.chart;

import llcsim.report.text.Numbers;

/** An axis of values that ends on round ones. It is vertical, except in a panel. */
final class Axis {
  static final double HEIGHT = 190;

  private static final int MOST_STEPS = 8;
  private static final double SMALLEST_SPAN = 0.01;

  /** So that a sum of shares a hair above 100 adds no step. */
  private static final double SLACK = 1e-9;

  private final String title;
  private final double step;
  private final int first;
  private final int last;

  Axis(String title, double low, double high) {
    this.title = title;
    step = roundStep(Math.max(high - low, SMALLEST_SPAN) / MOST_STEPS);
    last = Math.max((int) Math.ceil(high / step - SLACK), low == 0 ? 1 : 0);
    first = Math.min((int) Math.floor(low / step + SLACK), last - 1);
  }

  /** The least of 1, 2, 5, 10, 20… or their tenths that is at least this much. */
  static double roundStep(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double leading = least / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  /** Where the plot starts, right of the title and the ticks. */
  double left() {
    return Math.max(48, Math.ceil(Svg.MARGIN + Text.LINE_HEIGHT + labelWidth() + 12));
  }

  double clamp(double value) {
    return Math.max(first * step, Math.min(last * step, value));
  }

  /** How far below the top of the plot a value is. */
  double depth(double value) {
    return HEIGHT * (last - clamp(value) / step) / (last - first);
  }

  /** How far from the low end a value is, from 0 to 1. */
  double share(double value) {
    return 1 - depth(value) / HEIGHT;
  }

  boolean cuts(double value) {
    return Math.abs(clamp(value) - value) > 1e-6;
  }

  String title() {
    return title;
  }

  /** From left to right, with a line at each step and the two ends labelled below. */
  void drawAcross(Svg svg, double left, double width, double top, double height) {
    for (int tick = first; tick <= last; tick++) {
      double x = left + width * share(tick * step);
      boolean labelled = tick == first || tick == last;
      svg.body().open("g", "class", labelled ? "tick" : "grid");
      svg.line(Svg.move(x, top) + "v" + Svg.length(height), tick == 0 ? Svg.INK : Svg.GRID);
      if (labelled) {
        svg.text(x, top + height + Text.LINE_HEIGHT, "middle", label(tick));
      }
      svg.body().close("g");
    }
  }

  /** The width of the widest label. */
  double labelWidth() {
    return Math.max(Text.width(label(first)), Text.width(label(last)));
  }

  void draw(Svg svg, double top, double right) {
    double left = left();
    for (int tick = first; tick <= last; tick++) {
      double y = top + depth(tick * step);
      svg.body().open("g", "class", "tick");
      svg.line(Svg.move(left, y) + "H" + Svg.length(right), tick == 0 ? Svg.INK : Svg.GRID);
      svg.text(left - 5, y + 4, "end", label(tick));
      svg.body().close("g");
    }
    svg.line(Svg.move(left, top) + "v" + Svg.length(HEIGHT), Svg.INK);
    svg.turnedText(Svg.MARGIN + Text.SIZE, top + HEIGHT / 2, 90, "middle", title);
  }

  private String label(int tick) {
    int decimals = (int) Math.max(0, Math.ceil(-StrictMath.log10(step) - SLACK));
    return Numbers.fixed(tick * step, decimals);
  }
}
