package llcsim.report.figure;

import java.util.ArrayList;
import java.util.List;
import llcsim.report.chart.LineChart;
import llcsim.report.chart.Mark;
import llcsim.report.chart.Svg;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Grid;
import llcsim.report.data.Histogram;
import llcsim.report.data.Series;
import llcsim.report.text.Numbers;
import llcsim.report.text.Sheet;

/** The two studies of victims: how often none is cache-averse, and how good they are. */
public final class VictimFigures {
  private final Evaluation evaluation;
  private final Palette palette;

  public VictimFigures(Evaluation evaluation, Palette palette) {
    this.evaluation = evaluation;
    this.palette = palette;
  }

  public Figure noAverse() {
    String name = "no-averse";
    String title = "Replacements that find no cache-averse block";
    Grid<Series> grid = evaluation.noAverseShares();
    if (grid.isEmpty()) {
      return Figure.withoutData(
          name, title, "run hawkeye or ehc on a single workload that overflows the LLC");
    }
    Svg svg = new Svg(name);
    PolicyPlot plot = new PolicyPlot(grid, grid.columns(), palette, "No cache-averse block (%)");
    String caption =
        "The share of victim choices in which no block of the set is cache-averse. Only there does"
            + " the paper's EHC differ from Hawkeye. "
            + grid.coverage()
            + plot.draw(svg)
            + evaluation.setting();
    return Figure.drawn(
        name, title, caption, svg, plot.values(evaluation.point(), "no_averse_percent"));
  }

  public Figure quality() {
    String name = "victim-quality";
    String title = "Victim quality";
    Grid<Series> means = evaluation.victimRanks(Histogram::mean);
    if (means.covered().isEmpty()) {
      return Figure.withoutData(
          name,
          title,
          "add --set studies.victim-rank=all, with a single workload that overflows the LLC");
    }
    List<Grid<Series>> cumulative = cumulativeShares(means);
    List<LineChart.Curve> curves = new ArrayList<>();
    for (Series series : means.columns()) {
      List<Mark> marks = new ArrayList<>();
      for (Grid<Series> shares : cumulative) {
        String rank = Integer.toString(marks.size());
        marks.add(new Mark("up to rank " + rank, List.of("data-rank", rank), shares.mean(series)));
      }
      String remark = "mean rank " + Numbers.fixed(means.mean(series), 2);
      curves.add(new LineChart.Curve(palette.layer(series).noting(remark), marks));
    }
    Svg svg = new Svg(name);
    LineChart.Across ranks =
        LineChart.Across.counting(
            "Rank of the victim by next use (0 is needed last)", 0, cumulative.size() - 1);
    new LineChart("Victims up to this rank (%)", 100, ranks, curves).draw(svg);
    String caption =
        "A victim's rank is how many of the set's blocks and the incoming one are needed strictly"
            + " later, so ties count in its favour. A bypass's victim is the incoming block. A higher"
            + " curve is better. "
            + means.coverage()
            + evaluation.setting();
    return Figure.drawn(name, title, caption, svg, values(means, cumulative));
  }

  /** For each rank, the share of victims with that rank or a lower one. */
  private List<Grid<Series>> cumulativeShares(Grid<Series> means) {
    Grid<Series> sizes = evaluation.victimRanks(Histogram::size);
    double ranks = 0;
    for (Series series : means.columns()) {
      ranks = Math.max(ranks, sizes.value(means.covered().get(0), series));
    }
    List<Grid<Series>> shares = new ArrayList<>();
    while (shares.size() < ranks) {
      int rank = shares.size();
      shares.add(evaluation.victimRanks(histogram -> histogram.percent(0, rank)));
    }
    return shares;
  }

  private Sheet values(Grid<Series> means, List<Grid<Series>> cumulative) {
    List<String> columns = new ArrayList<>(List.of("mean_rank"));
    for (int rank = 0; rank < cumulative.size(); rank++) {
      columns.add("up_to_rank_" + rank + "_percent");
    }
    Sheet sheet = Rows.sheet(columns);
    for (Rows.Row row : Rows.of(means)) {
      for (Series series : means.columns()) {
        List<Double> values = new ArrayList<>(List.of(row.valueIn(means, series)));
        for (Grid<Series> shares : cumulative) {
          values.add(row.valueIn(shares, series));
        }
        sheet.add(row.cells(evaluation.point(), series, values));
      }
    }
    return sheet;
  }
}
