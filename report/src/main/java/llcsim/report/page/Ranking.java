package llcsim.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import llcsim.report.chart.Svg;
import llcsim.report.data.Criterion;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Grid;
import llcsim.report.data.Measure;
import llcsim.report.data.Role;
import llcsim.report.data.Series;
import llcsim.report.figure.Palette;
import llcsim.report.text.Markup;
import llcsim.report.text.Numbers;
import llcsim.report.text.Sheet;

/** The table that opens the report. */
public final class Ranking {
  public static final String FILE = "ranking.csv";

  private final Evaluation evaluation;
  private final Criterion rankedBy;
  private final List<Criterion> criteria;

  /** Equal means share a rank. A policy without a mean has none. */
  private final Map<Series, String> ranks = new LinkedHashMap<>();

  public Ranking(Evaluation evaluation) {
    this.evaluation = evaluation;
    rankedBy = evaluation.rankedBy();
    criteria = evaluation.criteria();
    double previous = Double.NaN;
    String rank = "";
    for (Series series : evaluation.ranking(rankedBy)) {
      double mean = evaluation.grid(rankedBy).mean(series);
      if (mean != previous) {
        rank = Double.isNaN(mean) ? "" : Integer.toString(ranks.size() + 1);
      }
      ranks.put(series, rank);
      previous = mean;
    }
  }

  public String csv() {
    List<String> header = new ArrayList<>(List.of("rank", "sweep", "policy", "policy_variant"));
    for (Criterion criterion : criteria) {
      header.add(criterion.column());
    }
    header.add("storage_kb");
    Sheet sheet = new Sheet(header);
    for (Map.Entry<Series, String> rank : ranks.entrySet()) {
      Series series = rank.getKey();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  rank.getValue(), evaluation.point().label(), series.policy(), series.variant()));
      for (Criterion criterion : criteria) {
        cells.add(evaluation.grid(criterion).mean(series));
      }
      cells.add(evaluation.storageKilobytes(series));
      sheet.add(cells);
    }
    return sheet.toString();
  }

  void write(Markup out, Palette palette) {
    List<String> header = new ArrayList<>(List.of("Rank", "Policy"));
    for (Criterion criterion : criteria) {
      header.add(criterion.title() + (criterion.role() == Role.MIX ? " (mixes)" : ""));
    }
    header.add("Storage (KB)");
    Html.openTable(out, "ranking", header);
    int row = 0;
    for (Map.Entry<Series, String> rank : ranks.entrySet()) {
      Series series = rank.getKey();
      out.open("tr", Palette.attributes(series).toArray(new String[0]))
          .element("td", rank.getValue())
          .open("th", "scope", "row")
          .raw(Svg.swatch("ranking-" + row++, palette.style(series)))
          .text(series.label())
          .close("th");
      for (Criterion criterion : criteria) {
        double mean = evaluation.grid(criterion).mean(series);
        String kind = criterion.column().equals(rankedBy.column()) ? "key" : "";
        out.element(
            "td", Html.value(criterion, mean), "class", kind, "data-column", criterion.column());
      }
      String storage = Numbers.fixed(evaluation.storageKilobytes(series), 1);
      out.element("td", storage, "data-column", "storage_kb").close("tr").newline();
    }
    Html.closeTable(out);
  }

  /** What each column is, and what its mean covers. */
  void writeNotes(Markup out) {
    List<String> notes = new ArrayList<>();
    notes.add("Ranked by " + rankedBy.noun() + " (in bold)." + evaluation.setting());
    for (Criterion criterion : criteria) {
      Grid<Series> grid = evaluation.grid(criterion);
      notes.add(
          criterion.title()
              + ": "
              + meaning(criterion)
              + " "
              + (grid.isEmpty() ? whyAbsent(criterion) : grid.coverage()));
    }
    notes.add(
        "Storage: the policy's own count of its state, for the LLC of the "
            + (evaluation.misses().role() == Role.MIX ? "mixes." : "single runs."));
    if (ranks.containsKey(Series.MIN)) {
      notes.add(
          "MIN knows the future and cannot be built. By default it minimises misses of all types,"
              + " in the warm-up too, so it need not close the whole gap.");
    }
    Html.list(out, "notes", notes);
  }

  private static String meaning(Criterion criterion) {
    return switch (criterion.measure()) {
      case MPKI -> "load and RFO misses per 1000 instructions.";
      case DEMAND_MISSES -> "load and RFO misses.";
      case MISS_REDUCTION -> "the share of LRU's demand misses that is avoided.";
      case SPEEDUP -> criterion.role() == Role.MIX ? "over LRU's." : "IPC over LRU's.";
      case GAP_CLOSED ->
          "how much of the way from LRU's demand misses to the fewest possible (demand-MIN's) is"
              + " covered. A gap below "
              + Measure.TINY_GAP_PERCENT
              + "% of LRU's misses or "
              + Measure.TINY_GAP_MPKI
              + " MPKI is tiny, and n/a.";
    };
  }

  private String whyAbsent(Criterion criterion) {
    if (!criterion.measure().isRelative()) {
      return "No run finished.";
    }
    if (!evaluation.grid(evaluation.misses()).columns().contains(Series.LRU)) {
      return "It needs a finished run of lru.";
    }
    if (criterion.measure() == Measure.GAP_CLOSED) {
      return evaluation.hasBound()
          ? "Every gap is tiny."
          : "It needs finished runs of --set studies.demand-min=true on a single workload.";
    }
    return criterion.measure() == Measure.SPEEDUP
        ? "It needs finished runs of instruction traces, with their baselines."
        : "LRU has no demand misses.";
  }
}
