package llcsim.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import llcsim.report.chart.Svg;
import llcsim.report.data.Criterion;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Grid;
import llcsim.report.data.Role;
import llcsim.report.data.Series;

/** The paper's three result figures: MPKI reduction, speedup, and weighted speedup. */
public final class ResultFigures {
  private final Evaluation evaluation;
  private final Palette palette;

  public ResultFigures(Evaluation evaluation, Palette palette) {
    this.evaluation = evaluation;
    this.palette = palette;
  }

  public List<Figure> all() {
    Criterion reduction = evaluation.reduction();
    return List.of(
        figure(
            "mpki-reduction",
            reduction,
            "The share of LRU's demand (load and RFO) misses that a policy avoids"
                + (reduction.role() == Role.MIX ? ", over all cores of a mix." : "."),
            "run lru and another policy on a workload in which lru has demand misses"),
        figure(
            "speedup",
            Criterion.SPEEDUP,
            "A policy's IPC over LRU's, on one core.",
            "run lru and another policy on an instruction trace, on one core"),
        figure(
            "mixes",
            Criterion.MIX_SPEEDUP,
            "The sum over a mix's cores of IPC in the mix over IPC alone, over the same sum for LRU.",
            "run lru and another policy on mixes, with --mix A,B,C,D or --set mixes.count=100"));
  }

  private Figure figure(String name, Criterion criterion, String meaning, String howToGetIt) {
    String title = criterion.title() + " over LRU";
    Grid<Series> grid = evaluation.grid(criterion);
    List<Series> series = new ArrayList<>(grid.columns());
    series.remove(Series.LRU);
    if (series.isEmpty()) {
      return Figure.withoutData(name, title, howToGetIt);
    }
    Svg svg = new Svg(name);
    PolicyPlot plot = new PolicyPlot(grid, series, palette, criterion.axisTitle());
    String caption =
        meaning + " " + grid.coverage() + plot.draw(svg) + absentees(grid) + evaluation.setting();
    return Figure.drawn(
        name, title, caption, svg, plot.values(evaluation.point(), criterion.column()));
  }

  private String absentees(Grid<Series> grid) {
    StringJoiner names = new StringJoiner(", ", " There is no result for ", ".").setEmptyValue("");
    List<Series> present = grid.columns();
    for (Series series : evaluation.results().series()) {
      if (!present.contains(series)) {
        names.add(series.label());
      }
    }
    return names.toString();
  }
}
