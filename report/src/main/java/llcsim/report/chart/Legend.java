package llcsim.report.chart;

import java.util.List;

/** Rows of keys, which read in the order of the bars. */
public final class Legend {
  private static final double LEFT = 48;
  private static final double ROOM = Svg.WIDTH - LEFT - Svg.MARGIN;
  private static final double ROW = 17;
  private static final double BOX = 18;
  private static final double LINE = 34;
  private static final double PADDING = 5;
  private static final double SPACING = 12;

  private Legend() {}

  public static void ofBars(Svg svg, List<Layer> layers) {
    draw(svg, layers, false);
  }

  static void ofCurves(Svg svg, List<Layer> layers) {
    draw(svg, layers, true);
  }

  private static void draw(Svg svg, List<Layer> layers, boolean curves) {
    double key = (curves ? LINE : BOX) + PADDING;
    double widest = 0;
    for (Layer layer : layers) {
      widest = Math.max(widest, Text.width(layer.label()));
    }
    double column = Math.min(key + widest + SPACING + 1, ROOM);
    int rows = (int) Math.ceil(layers.size() / Math.floor(ROOM / column));
    int columns = (int) Math.ceil(layers.size() / (double) rows);
    double top = svg.take(rows * ROW);
    for (int index = 0; index < layers.size(); index++) {
      Style style = layers.get(index).style();
      int row = index / columns;
      double x = LEFT + index % columns * column;
      double y = top + row * ROW + ROW / 2;
      if (curves) {
        svg.curve(Svg.move(x, y) + "h" + Svg.length(LINE), style);
        svg.body().empty("path", Svg.marker(x + LINE / 2, y, style).toArray(new String[0]));
      } else {
        svg.shape(Svg.box(x, y - 6, BOX, 12), svg.fill(style));
      }
      String label = Text.fitted(layers.get(index).label(), column - key - SPACING);
      svg.text(x + key, y + 4, "start", label);
    }
  }
}
