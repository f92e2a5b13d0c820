package llcsim.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import llcsim.report.data.Criterion;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Grid;
import llcsim.report.data.Histogram;
import llcsim.report.data.Series;
import llcsim.report.data.Studies;
import llcsim.report.figure.HitCountFigures;
import llcsim.report.text.Markup;
import llcsim.report.text.Numbers;

/** The values that the EHC paper's text gives, beside the experiment's. */
final class Published {
  private final Evaluation evaluation;
  private final Markup out;

  Published(Evaluation evaluation, Markup out) {
    this.evaluation = evaluation;
    this.out = out;
  }

  void write() {
    Html.paragraph(
        out,
        "The published values are from “Making Belady-Inspired Replacement Policies More Effective"
            + " Using Expected Hit Count” (Vakil Ghahani et al.). They were measured on SPEC CPU2006"
            + " with the CRC-2 simulator, and need not hold on other traces. Each mean here is that of"
            + " the figure above; ranges over the workloads are in brackets."
            + evaluation.setting());
    Html.openTable(out, "published", List.of("Measure", "Published (SPEC CPU2006)", "Here"));
    mean(evaluation.reduction(), Series.EHC, "17.5%");
    mean(evaluation.reduction(), Series.HAWKEYE, "15.4%");
    mean(Criterion.SPEEDUP, Series.EHC, "5.19%");
    mean(Criterion.SPEEDUP, Series.HAWKEYE, "4.76%");
    Html.row(out, List.of("Best on mixes", "EHC", bestOnMixes()));
    Grid<Series> noAverse = evaluation.noAverseShares();
    Html.row(
        out,
        List.of(
            "No cache-averse block, Hawkeye",
            "15.1% (0.5 to 42.9)",
            withRange(noAverse, Series.HAWKEYE) + scope(noAverse, Series.HAWKEYE)));
    hitCounts(Studies.BLOCK, 0, "64.6% (30.6 to 94.4)");
    hitCounts(Studies.BLOCK, 1, "81.5%");
    hitCounts(Studies.REGION, 0, "62.6% (31.5 to 91.6)");
    hitCounts(Studies.REGION, 1, "78.9%");
    Html.row(out, List.of("Better victims, of EHC and Hawkeye", "EHC", betterVictims()));
    Html.closeTable(out);
  }

  private void mean(Criterion criterion, Series series, String published) {
    Grid<Series> grid = evaluation.grid(criterion);
    String here = Html.value(criterion, grid.mean(series)) + scope(grid, series);
    Html.row(out, List.of(criterion.title() + ", " + series.label(), published, here));
  }

  private String bestOnMixes() {
    Grid<Series> grid = evaluation.grid(Criterion.MIX_SPEEDUP);
    if (grid.covered().isEmpty()) {
      return Numbers.ABSENT;
    }
    Series first = evaluation.ranking(Criterion.MIX_SPEEDUP).get(0);
    double best = grid.mean(first);
    StringJoiner names = new StringJoiner(", ", "", " (" + Numbers.percent(best, 2) + ")");
    for (Series series : grid.columns()) {
      if (grid.mean(series) == best) {
        names.add(series.label());
      }
    }
    return names + scope(grid, first);
  }

  private String betterVictims() {
    Grid<Series> ranks = evaluation.victimRanks(Histogram::mean);
    double ehc = ranks.mean(Series.EHC);
    double hawkeye = ranks.mean(Series.HAWKEYE);
    if (Double.isNaN(ehc - hawkeye)) {
      return Numbers.ABSENT;
    }
    return (ehc == hawkeye ? "neither" : ehc < hawkeye ? "EHC" : "Hawkeye")
        + " (mean rank "
        + Numbers.fixed(Math.min(ehc, hawkeye), 2)
        + " against "
        + Numbers.fixed(Math.max(ehc, hawkeye), 2)
        + ")"
        + scope(ranks, Series.EHC);
  }

  private void hitCounts(String predictor, int error, String published) {
    Grid<String> grid =
        evaluation.hitCounts(Series.MIN, predictor, all -> all.errors().percent(0, error));
    String measure =
        "Hit count " + (error == 0 ? "exact" : "within one") + " from the " + predictor + ", MIN";
    out.open("tr").element("th", measure, "scope", "row").element("td", published).open("td");
    if (grid.isEmpty()) {
      out.text(Numbers.ABSENT);
    }
    for (String reading : grid.columns()) {
      out.element(
          "div",
          withRange(grid, reading)
              + " if "
              + HitCountFigures.describe(reading)
              + scope(grid, reading));
    }
    out.close("td").close("tr").newline();
  }

  /** Says so if the column's mean leaves something out. */
  private static <C> String scope(Grid<C> grid, C column) {
    int all = grid.workloads().size();
    return grid.covered().size() == all || Double.isNaN(grid.mean(column))
        ? ""
        : ", over " + grid.covered().size() + " of " + grid.definition().role().count(all);
  }

  private static <C> String withRange(Grid<C> grid, C column) {
    double mean = grid.mean(column);
    double[] values = grid.coveredValues(column);
    if (Double.isNaN(mean) || values.length == 1) {
      return Numbers.percent(mean, 1);
    }
    Arrays.sort(values);
    return Numbers.percent(mean, 1)
        + " ("
        + Numbers.fixed(values[0], 1)
        + " to "
        + Numbers.fixed(values[values.length - 1], 1)
        + ")";
  }
}
