package llcsim.report.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import llcsim.report.chart.BarChart;
import llcsim.report.chart.Layer;
import llcsim.report.chart.Legend;
import llcsim.report.chart.Style;
import llcsim.report.chart.Svg;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Grid;
import llcsim.report.data.Series;
import llcsim.report.data.Studies;
import llcsim.report.text.Numbers;
import llcsim.report.text.Sheet;

/** The two studies of how well a residency's hit count can be predicted. */
public final class HitCountFigures {
  /** By error, from dark to light. The last takes all larger errors too. */
  private static final List<String> SHADES =
      List.of("#2d1e5f", "#6a5aa8", "#a79fd0", "#d9d5ec", "#ffffff");

  private static final int FEW_PREDICTIONS = 100;

  private final Evaluation evaluation;
  private final String predictor;

  /** The predictor is {@link Studies#BLOCK} or {@link Studies#REGION}. */
  public HitCountFigures(Evaluation evaluation, String predictor) {
    this.evaluation = evaluation;
    this.predictor = predictor;
  }

  /** A figure for each policy that was studied. MIN's is the paper's, and has the plain name. */
  public List<Figure> all() {
    String name = predictor + "-hit-counts";
    String title = "Error of hit counts predicted from the " + predictor;
    List<Figure> figures = new ArrayList<>();
    Set<String> slugs = new HashSet<>();
    for (Series series : evaluation.results().studiedSeries()) {
      Grid<String> unpredicted =
          evaluation.hitCounts(series, predictor, Studies.Predictions::unpredictedPercent);
      if (!unpredicted.isEmpty()) {
        boolean min = series.equals(Series.MIN);
        String suffix =
            min ? "" : "-" + Figure.slug(series.policy() + " " + series.variant(), slugs);
        figures.add(
            min ? 0 : figures.size(),
            figure(name + suffix, title + ", under " + series.label(), series, unpredicted));
      }
    }
    if (figures.isEmpty()) {
      String advice = "add --set 'studies.hit-counts=[min]', with a single workload that evicts a ";
      figures.add(Figure.withoutData(name, title, advice + predictor + " more than once"));
    }
    return figures;
  }

  /** How a reading of a bypass is put to the reader. */
  public static String describe(String reading) {
    return reading.equals(Studies.BYPASS_READINGS.get(0))
        ? "a bypass is no residency"
        : "a bypass is a residency with no hits";
  }

  private Figure figure(String name, String title, Series series, Grid<String> unpredicted) {
    List<Layer> layers = new ArrayList<>();
    List<Grid<String>> shares = new ArrayList<>();
    List<String> columns = new ArrayList<>(List.of("reading"));
    for (String shade : SHADES) {
      int error = layers.size();
      boolean rest = error == SHADES.size() - 1;
      int last = rest ? Integer.MAX_VALUE : error;
      String label = error == 0 ? "exact" : "off by " + error + (rest ? " or more" : "");
      List<String> data = new ArrayList<>(Palette.attributes(series));
      data.addAll(List.of("data-error", Integer.toString(error)));
      layers.add(new Layer(label, new Style(shade, 0), data));
      columns.add(label.replace(' ', '_') + "_percent");
      shares.add(evaluation.hitCounts(series, predictor, all -> all.errors().percent(error, last)));
    }
    columns.addAll(List.of("unpredicted_percent", "predictions"));
    Grid<String> predictions = evaluation.hitCounts(series, predictor, all -> all.errors().total());
    Svg svg = new Svg(name);
    Sheet sheet = Rows.sheet(columns);
    Legend.ofBars(svg, layers);
    List<Rows.Row> rows = Rows.of(unpredicted);
    StringJoiner left = new StringJoiner(" and ");
    for (String reading : unpredicted.columns()) {
      Function<Rows.Row, List<Double>> values = row -> valuesOf(row, shares, reading);
      svg.heading("If " + describe(reading));
      BarChart.stacked("Predicted residencies (%)", layers, Rows.groups(rows, values)).draw(svg);
      for (Rows.Row row : rows) {
        List<Object> cells = new ArrayList<>(List.of(reading));
        cells.addAll(values.apply(row));
        cells.addAll(valuesOf(row, List.of(unpredicted, predictions), reading));
        sheet.add(row.cells(evaluation.point(), series, cells));
      }
      left.add(Numbers.percent(unpredicted.mean(reading), 1) + " if " + describe(reading));
    }
    String caption =
        rules()
            + " Residencies with no history are not shown; on average they are "
            + left
            + ". "
            + unpredicted.coverage()
            + Rows.signs(unpredicted)
            + fewPredictions(predictions)
            + evaluation.setting();
    return Figure.drawn(name, title, caption, svg, sheet);
  }

  private static List<Double> valuesOf(Rows.Row row, List<Grid<String>> grids, String reading) {
    List<Double> values = new ArrayList<>();
    for (Grid<String> grid : grids) {
      values.add(row.valueIn(grid, reading));
    }
    return values;
  }

  private static String fewPredictions(Grid<String> predictions) {
    Set<String> few = new LinkedHashSet<>();
    for (String reading : predictions.columns()) {
      for (String workload : predictions.workloads()) {
        if (predictions.value(workload, reading) < FEW_PREDICTIONS) {
          few.add(workload);
        }
      }
    }
    return few.isEmpty()
        ? ""
        : " A bar rests on fewer than "
            + FEW_PREDICTIONS
            + " predictions for "
            + Grid.some(List.copyOf(few))
            + ".";
  }

  private String rules() {
    String source =
        predictor.equals(Studies.BLOCK)
            ? "of the same block"
            : "in the block's " + evaluation.configured("studies.region-size") + " region";
    return "A residency runs from fill to eviction and counts demand hits. At the fill, its count is"
        + " predicted as the mean of the last "
        + evaluation.configured("studies.history")
        + " ended residencies "
        + source
        + ", or of as many as there are, rounded half up. The history includes the warm-up; a"
        + " residency counts if it ends in the measured window.";
  }
}
