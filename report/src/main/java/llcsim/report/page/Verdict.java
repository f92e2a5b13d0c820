package llcsim.report.page;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import llcsim.report.data.Criterion;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Grid;
import llcsim.report.data.Point;
import llcsim.report.data.Series;
import llcsim.report.data.Sweep;
import llcsim.report.data.SweepMeans;
import llcsim.report.text.Markup;

/** Says plainly whether EHC beats Hawkeye, which is the paper's main claim. */
final class Verdict {
  private Verdict() {}

  /** Writes nothing unless both have a result. */
  static void write(Markup out, Evaluation evaluation, Sweep sweep) {
    StringJoiner figures = new StringJoiner("; ");
    Set<Integer> outcomes = new HashSet<>();
    for (Criterion criterion : compared(evaluation)) {
      Grid<Series> grid = evaluation.grid(criterion);
      double ehc = grid.mean(Series.EHC);
      double hawkeye = grid.mean(Series.HAWKEYE);
      if (!Double.isNaN(ehc - hawkeye)) {
        int outcome = (int) Math.signum(criterion.merit(ehc - hawkeye));
        outcomes.add(outcome);
        figures.add(
            List.of("behind", "level", "ahead").get(outcome + 1)
                + " in "
                + criterion.noun()
                + " ("
                + Html.value(criterion, ehc)
                + " against "
                + Html.value(criterion, hawkeye)
                + ")");
      }
    }
    if (!outcomes.isEmpty()) {
      out.open("p", "class", "verdict")
          .element("strong", headline(outcomes.contains(1), outcomes.contains(-1)))
          .text(" It is " + figures + "." + acrossSweep(evaluation.rankedBy(), sweep))
          .text(" The paper has EHC ahead, on SPEC CPU2006.")
          .close("p")
          .newline();
    }
  }

  private static List<Criterion> compared(Evaluation evaluation) {
    boolean relative = evaluation.rankedBy().measure().isRelative();
    return relative
        ? List.of(evaluation.reduction(), Criterion.SPEEDUP, Criterion.MIX_SPEEDUP)
        : List.of(evaluation.misses());
  }

  private static String headline(boolean wins, boolean loses) {
    if (wins == loses) {
      return wins ? "EHC does not beat Hawkeye throughout." : "EHC and Hawkeye tie here.";
    }
    return wins ? "EHC beats Hawkeye here." : "EHC loses to Hawkeye here.";
  }

  private static String acrossSweep(Criterion criterion, Sweep sweep) {
    if (sweep.points().size() < 2) {
      return "";
    }
    SweepMeans means = sweep.means(criterion);
    int compared = 0;
    int ahead = 0;
    for (Point point : sweep.points()) {
      double lead = means.mean(point, Series.EHC) - means.mean(point, Series.HAWKEYE);
      compared += Double.isNaN(lead) ? 0 : 1;
      ahead += criterion.merit(lead) > 0 ? 1 : 0;
    }
    return compared < 2
        ? ""
        : " In "
            + criterion.noun()
            + " it is ahead at "
            + ahead
            + " of the sweep's "
            + compared
            + " points.";
  }
}
