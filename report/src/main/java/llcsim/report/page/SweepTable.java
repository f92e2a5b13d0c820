package llcsim.report.page;

import java.util.ArrayList;
import java.util.List;
import llcsim.report.data.Criterion;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Point;
import llcsim.report.data.Series;
import llcsim.report.data.Sweep;
import llcsim.report.data.SweepMeans;
import llcsim.report.text.Markup;
import llcsim.report.text.Sheet;

/** The means at every point of a sweep, also those that lie on no curve. */
public final class SweepTable {
  public static final String FILE = "sweep.csv";

  private final Sweep sweep;
  private final Evaluation main;

  public SweepTable(Sweep sweep, Evaluation main) {
    this.sweep = sweep;
    this.main = main;
  }

  public String csv() {
    List<Criterion> criteria =
        List.of(
            main.misses(),
            main.reduction(),
            Criterion.SPEEDUP,
            Criterion.GAP_CLOSED,
            Criterion.MIX_SPEEDUP);
    List<String> header = new ArrayList<>(List.of("sweep", "policy", "policy_variant"));
    for (Criterion criterion : criteria) {
      header.addAll(
          List.of(criterion.column(), criterion.column().replace("_percent", "") + "_count"));
    }
    Sheet sheet = new Sheet(header);
    for (Point point : sweep.points()) {
      for (Series series : main.results().series()) {
        List<Object> cells =
            new ArrayList<>(List.of(point.label(), series.policy(), series.variant()));
        for (Criterion criterion : criteria) {
          SweepMeans means = sweep.means(criterion);
          double mean = means.mean(point, series);
          cells.addAll(List.of(mean, Double.isNaN(mean) ? 0 : means.covered(point)));
        }
        sheet.add(cells);
      }
    }
    return sheet.toString();
  }

  void write(Markup out) {
    Criterion criterion = main.rankedBy();
    SweepMeans means = sweep.means(criterion);
    List<Series> series = main.results().series();
    out.open("p").text(criterion.title() + ", with the best in bold. " + means.coverage() + " ");
    Html.link(out, FILE, "CSV of all measures");
    out.close("p").newline();
    Html.openTable(out, "sweep", Html.header("Point", series));
    for (Point point : sweep.points()) {
      List<Double> row = new ArrayList<>();
      double best = Double.NEGATIVE_INFINITY;
      for (Series one : series) {
        double mean = means.mean(point, one);
        row.add(mean);
        best = criterion.merit(mean) > best ? criterion.merit(mean) : best;
      }
      out.open("tr").element("th", point.label(), "scope", "row");
      for (double mean : row) {
        String kind = criterion.merit(mean) == best ? "best" : "";
        out.element("td", Html.value(criterion, mean), "class", kind);
      }
      out.close("tr").newline();
    }
    Html.closeTable(out);
  }
}
