package llcsim.report.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * Small multiples, for more layers than a legend can tell apart: a panel for each group, and across
 * the panels a named row for each layer. Every bar shows its value, and all have one scale.
 */
final class BarPanels {
  private static final double ROW = 14;
  private static final double BAR = 10;
  private static final double LONGEST_NAME = 230;
  private static final double SHORTEST_AXIS = 60;
  private static final double PADDING = 5;
  private static final double GUTTER = 12;

  /** Bold headings are wider than {@link Text} measures. */
  private static final double BOLD = 1.1;

  private static final String FRAME = "#888888";
  private static final String STRIPE = "#f3f3f3";

  private final List<Layer> layers;
  private final List<BarChart.Group> groups;
  private final Axis axis;
  private final double nameWidth;
  private final double valueWidth;

  BarPanels(List<Layer> layers, List<BarChart.Group> groups, Axis axis) {
    this.layers = layers;
    this.groups = groups;
    this.axis = axis;
    double names = 0;
    for (Layer layer : layers) {
      names = Math.max(names, Text.width(layer.label()));
    }
    double values = axis.labelWidth();
    for (BarChart.Group group : groups) {
      for (Mark mark : group.marks()) {
        values = Math.max(values, Text.width(mark.valueText()));
      }
    }
    nameWidth = Math.min(Math.ceil(names), LONGEST_NAME);
    valueWidth = values + PADDING + 2;
  }

  void draw(Svg svg) {
    double room = Svg.WIDTH - Svg.MARGIN - left();
    double least = Math.max(SHORTEST_AXIS, axis.labelWidth() + PADDING) + valueWidth + GUTTER;
    double bands = Math.ceil(groups.size() / Math.max(1, Math.floor(room / least)));
    int columns = (int) Math.ceil(groups.size() / bands);
    for (int from = 0; from < groups.size(); from += columns) {
      drawBand(svg, groups.subList(from, Math.min(from + columns, groups.size())), room / columns);
    }
    svg.text(left() + room / 2, svg.take(Text.LINE_HEIGHT) + Text.SIZE, "middle", axis.title());
  }

  private double left() {
    return Svg.MARGIN + nameWidth;
  }

  private void drawBand(Svg svg, List<BarChart.Group> band, double panel) {
    List<Labels.Label> headings = new ArrayList<>();
    for (BarChart.Group group : band) {
      headings.add(
          new Labels.Label(
              group.label(), left() + (headings.size() + 0.5) * panel + GUTTER / 2, panel / BOLD));
    }
    Labels.drawHeadings(svg, headings);
    double top = svg.take(layers.size() * ROW + Text.LINE_HEIGHT + 2 * PADDING);
    for (int row = 0; row < layers.size(); row++) {
      double y = top + row * ROW;
      String name = layers.get(row).label();
      svg.body().open("g").element("title", name);
      svg.text(Svg.MARGIN + nameWidth, y + Text.SIZE, "end", Text.fitted(name, nameWidth));
      svg.body().close("g");
    }
    for (int column = 0; column < band.size(); column++) {
      drawPanel(svg, band.get(column), left() + column * panel + GUTTER, panel - GUTTER, top);
    }
  }

  private void drawPanel(Svg svg, BarChart.Group group, double left, double width, double top) {
    double length = width - valueWidth;
    double zero = left + length * axis.share(0);
    for (int row = 0; row < layers.size(); row += 2) {
      svg.body().empty("path", "d", Svg.box(left, top + row * ROW, width, ROW), "fill", STRIPE);
    }
    svg.line(Svg.box(left, top, width, layers.size() * ROW), FRAME);
    svg.body().open("g", "class", "plot across");
    axis.drawAcross(svg, left, length, top, layers.size() * ROW);
    for (int row = 0; row < layers.size(); row++) {
      Mark mark = group.marks().get(row);
      double y = top + row * ROW + (ROW - BAR) / 2;
      if (mark.isAbsent()) {
        svg.cross(layers.get(row), mark, zero + PADDING, y + BAR / 2);
        continue;
      }
      double end = left + length * axis.share(mark.value());
      svg.bar(layers.get(row), mark, Svg.box(zero, y, end - zero, BAR));
      if (axis.cuts(mark.value())) {
        String down = Svg.length(BAR);
        double x = end - Math.copySign(PADDING, mark.value());
        svg.shape(Svg.move(x - 2, y) + "h2l2 " + down + "h-2z", Svg.PAPER);
      }
      svg.text(left + width - 2, top + row * ROW + Text.SIZE, "end", mark.valueText());
    }
    svg.body().close("g");
  }
}
