package llcsim.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import llcsim.report.chart.BarChart;
import llcsim.report.chart.Layer;
import llcsim.report.chart.LineChart;
import llcsim.report.chart.Mark;
import llcsim.report.chart.Svg;
import llcsim.report.data.Grid;
import llcsim.report.data.Point;
import llcsim.report.data.Role;
import llcsim.report.data.Series;
import llcsim.report.text.Numbers;
import llcsim.report.text.Sheet;

/** Draws one value for each workload or mix and each policy. */
final class PolicyPlot {
  /** With more mixes than this, curves are easier to read than bars. */
  private static final int MOST_MIXES_AS_BARS = 8;

  private final Grid<Series> grid;
  private final List<Series> series;
  private final Palette palette;
  private final String axisTitle;

  PolicyPlot(Grid<Series> grid, List<Series> series, Palette palette, String axisTitle) {
    this.grid = grid;
    this.series = series;
    this.palette = palette;
    this.axisTitle = axisTitle;
  }

  /** Returns what the caption must say about the drawing. */
  String draw(Svg svg) {
    List<Rows.Row> rows = Rows.of(grid);
    if (grid.definition().role() != Role.MIX) {
      return drawBars(svg, rows);
    }
    if (grid.covered().size() > MOST_MIXES_AS_BARS) {
      drawSortedCurves(svg);
      return " Each curve is sorted on its own, so one place is not one mix.";
    }
    rows.subList(0, grid.workloads().size()).sort(Comparator.comparingDouble(this::average));
    String order =
        grid.workloads().size() > 1 ? " The mixes are sorted by their bars' average." : "";
    return drawBars(svg, rows) + order;
  }

  Sheet values(Point point, String column) {
    Sheet sheet = Rows.sheet(List.of(column));
    for (Rows.Row row : Rows.of(grid)) {
      for (Series one : series) {
        sheet.add(row.cells(point, one, List.of(row.valueIn(grid, one))));
      }
    }
    return sheet;
  }

  private List<Double> valuesOf(Rows.Row row) {
    List<Double> values = new ArrayList<>();
    for (Series one : series) {
      values.add(row.valueIn(grid, one));
    }
    return values;
  }

  private double average(Rows.Row row) {
    double sum = 0;
    for (double value : valuesOf(row)) {
      sum += value;
    }
    return sum / series.size();
  }

  private String drawBars(Svg svg, List<Rows.Row> rows) {
    List<Layer> layers = new ArrayList<>();
    for (Series one : series) {
      layers.add(palette.layer(one));
    }
    BarChart chart = BarChart.grouped(axisTitle, layers, Rows.groups(rows, this::valuesOf));
    chart.drawWithKey(svg);
    return Rows.signs(grid)
        + (chart.cutsBars() ? " A bar with a break is cut, and shows its value." : "");
  }

  private void drawSortedCurves(Svg svg) {
    List<LineChart.Curve> curves = new ArrayList<>();
    String mean = grid.definition().mean().shortName();
    for (Series one : series) {
      List<Mark> marks = new ArrayList<>();
      for (String mix : grid.covered()) {
        marks.add(new Rows.Row(mix, grid).mark(grid.value(mix, one)));
      }
      marks.sort(Comparator.comparingDouble(Mark::value));
      Layer layer = palette.layer(one).noting(mean + " " + Numbers.percent(grid.mean(one), 2));
      curves.add(new LineChart.Curve(layer, marks));
    }
    int count = grid.covered().size();
    int all = grid.workloads().size();
    String title =
        (count == all ? "Mixes" : count + " of " + all + " mixes") + ", sorted for each policy";
    new LineChart(axisTitle, 0, LineChart.Across.counting(title, 1, count), curves).draw(svg);
  }
}
