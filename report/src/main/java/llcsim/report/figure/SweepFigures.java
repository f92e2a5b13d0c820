package llcsim.report.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import llcsim.report.chart.LineChart;
import llcsim.report.chart.Mark;
import llcsim.report.chart.Svg;
import llcsim.report.data.Criterion;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Point;
import llcsim.report.data.Series;
import llcsim.report.data.Sweep;
import llcsim.report.data.SweepMeans;
import llcsim.report.text.Sheet;

/** For each swept key, the policies' means as curves. The other keys stay at the main point. */
public final class SweepFigures {
  /** Values that span this factor get a logarithmic axis. */
  private static final double LOGARITHMIC_FROM = 4;

  private final Sweep sweep;
  private final Evaluation main;
  private final Palette palette;

  public SweepFigures(Sweep sweep, Evaluation main, Palette palette) {
    this.sweep = sweep;
    this.main = main;
    this.palette = palette;
  }

  public List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    Set<String> slugs = new HashSet<>();
    for (String key : main.point().values().keySet()) {
      List<Point> points = sweep.along(key, main.point());
      String prefix = "sweep-" + Figure.slug(key, slugs) + "-";
      for (Criterion criterion :
          List.of(main.misses(), main.reduction(), Criterion.SPEEDUP, Criterion.MIX_SPEEDUP)) {
        List<Series> series = seriesWithValues(criterion, points);
        if (points.size() > 1 && !series.isEmpty()) {
          String name = prefix + criterion.column().replace("_percent", "").replace('_', '-');
          figures.add(figure(name, criterion, key, points, series));
        }
      }
    }
    if (figures.isEmpty()) {
      figures.add(
          Figure.withoutData("sweep-curves", "Curves", "finish a workload's runs at every point"));
    }
    return figures;
  }

  private List<Series> seriesWithValues(Criterion criterion, List<Point> points) {
    List<Series> present = new ArrayList<>();
    SweepMeans means = sweep.means(criterion);
    for (Series series : main.results().series()) {
      boolean zero = criterion.measure().isRelative() && series.equals(Series.LRU);
      if (!zero && points.stream().anyMatch(point -> !Double.isNaN(means.mean(point, series)))) {
        present.add(series);
      }
    }
    return present;
  }

  private Figure figure(
      String name, Criterion criterion, String key, List<Point> points, List<Series> series) {
    String title = criterion.title() + " by " + key;
    SweepMeans means = sweep.means(criterion);
    Sheet sheet =
        new Sheet(List.of("sweep", "policy", "policy_variant", "value", criterion.column()));
    List<LineChart.Curve> curves = new ArrayList<>();
    boolean gaps = false;
    for (Series one : series) {
      List<Mark> marks = new ArrayList<>();
      for (Point point : points) {
        double value = means.mean(point, one);
        gaps |= Double.isNaN(value);
        marks.add(new Mark(point.label(), List.of("data-sweep", point.label()), value));
        sheet.add(List.of(point.label(), one.policy(), one.variant(), point.valueOf(key), value));
      }
      curves.add(new LineChart.Curve(palette.layer(one), marks));
    }
    Svg svg = new Svg(name);
    new LineChart(criterion.axisTitle(), 0, across(key, points), curves).draw(svg);
    String others = main.point().without(key).label();
    String caption =
        means.coverage()
            + (gaps ? " A curve has no point where its policy has no result." : "")
            + (others.isEmpty() ? "" : " The other keys are " + others + ".");
    return Figure.drawn(name, title, caption, svg, sheet);
  }

  private static LineChart.Across across(String key, List<Point> points) {
    double[] values = new double[points.size()];
    boolean named = false;
    for (int at = 0; at < values.length; at++) {
      values[at] = Sweep.quantity(points.get(at).valueOf(key));
      named |= at > 0 && !(values[at] > values[at - 1]);
    }
    int last = values.length - 1;
    boolean logarithmic = !named && values[0] > 0 && values[last] >= LOGARITHMIC_FROM * values[0];
    for (int at = 0; at < values.length; at++) {
      values[at] = named ? at : logarithmic ? StrictMath.log(values[at]) : values[at];
    }
    List<LineChart.Place> places = new ArrayList<>();
    for (int at = 0; at < values.length; at++) {
      double position = (values[at] - values[0]) / (values[last] - values[0]);
      places.add(new LineChart.Place(position, points.get(at).valueOf(key)));
    }
    return new LineChart.Across(key + (logarithmic ? " (log scale)" : ""), places, named);
  }
}
