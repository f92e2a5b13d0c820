package llcsim.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import llcsim.report.data.Criterion;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Grid;
import llcsim.report.data.Provenance;
import llcsim.report.data.Role;
import llcsim.report.data.Series;
import llcsim.report.data.Sweep;
import llcsim.report.figure.Figure;
import llcsim.report.figure.Palette;
import llcsim.report.text.Markup;

/** {@code report.html}: one file, with no script and nothing to load. */
public final class Page {
  /** The folder beside the page that has each figure's files. */
  public static final String FIGURES = "figures";

  /** The figures by the section that they stand in. */
  public record Figures(List<Figure> results, List<Figure> studies, List<Figure> sweeps) {}

  private final Evaluation evaluation;
  private final Sweep sweep;
  private final Palette palette;
  private final Markup out = new Markup();

  public Page(Evaluation evaluation, Sweep sweep, Palette palette) {
    this.evaluation = evaluation;
    this.sweep = sweep;
    this.palette = palette;
  }

  public String write(Ranking ranking, Figures figures, Problems problems) {
    head();
    out.open("body").element("h1", "LLC replacement policies").newline();
    out.element("p", scope(), "class", "scope").newline();
    problems.writeBanner(out);
    Html.heading(out, "ranking", "Ranking");
    if (sweep.points().size() > 1) {
      Html.paragraph(
          out,
          "The table and the paper's figures show one of the sweep's "
              + sweep.points().size()
              + " points, the one nearest to the configuration without the sweep: "
              + evaluation.point().label()
              + ". The section Sweep shows them all.");
    }
    ranking.write(out, palette);
    Verdict.write(out, evaluation, sweep);
    ranking.writeNotes(out);
    Html.link(out, Ranking.FILE, "CSV of the ranking");
    section("results", "Results", figures.results(), problems);
    section("studies", "Studies", figures.studies(), problems);
    if (sweep.points().size() > 1) {
      section("sweep", "Sweep", figures.sweeps(), problems);
      new SweepTable(sweep, evaluation).write(out);
    }
    Html.heading(out, "published", "Beside the published values");
    new Published(evaluation, out).write();
    Html.heading(out, "warnings", "Warnings and missing runs");
    problems.write(out);
    Html.heading(out, "workloads", "By workload");
    byWorkload(evaluation.misses());
    byWorkload(Criterion.GAP_CLOSED);
    provenance(evaluation.results().provenance());
    return out.close("body").close("html").newline().toString();
  }

  private void head() {
    out.raw("<!DOCTYPE html>\n")
        .open("html", "lang", "en")
        .open("head")
        .empty("meta", "charset", "utf-8")
        .empty(
            "meta",
            "http-equiv",
            "Content-Security-Policy",
            "content",
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:")
        .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        // Without an icon of its own, a browser asks a server for one.
        .empty("link", "rel", "icon", "href", "data:,")
        .element("title", "llcsim report")
        .open("style")
        .raw(StyleSheet.CSS)
        .close("style")
        .close("head")
        .newline();
  }

  private String scope() {
    int policies = evaluation.results().series().size();
    StringJoiner subjects = new StringJoiner(" and ", " on ", "").setEmptyValue("");
    for (Role role : List.of(Role.SINGLE, Role.MIX)) {
      if (!evaluation.workloads(role).isEmpty()) {
        subjects.add(role.count(evaluation.workloads(role).size()));
      }
    }
    return policies
        + (policies == 1 ? " policy" : " policies")
        + subjects
        + ", simulated by llcsim "
        + evaluation.results().provenance().version();
  }

  private void section(String id, String title, List<Figure> figures, Problems problems) {
    Html.heading(out, id, title);
    for (Figure figure : figures) {
      out.open("figure", "id", figure.name()).element("h3", figure.title()).newline();
      Figure.Drawing drawing = figure.drawing();
      if (drawing != null) {
        out.raw(drawing.svg());
      }
      out.open("figcaption").text(figure.caption() + " ");
      if (drawing != null) {
        Html.link(out, figure.name() + ".svg", "SVG");
        Html.link(out, figure.name() + ".csv", "CSV");
      } else if (!problems.summary().isEmpty()) {
        out.text("If you did, its runs are among the missing ones.");
      }
      out.close("figcaption").close("figure").newline();
    }
  }

  private void byWorkload(Criterion criterion) {
    Grid<Series> grid = evaluation.grid(criterion);
    if (grid.isEmpty()) {
      return;
    }
    List<Series> series = grid.columns();
    Html.openTable(out, criterion.column(), Html.header(criterion.title(), series));
    for (String workload : grid.workloads()) {
      List<String> cells = new ArrayList<>(List.of(workload));
      for (Series one : series) {
        cells.add(Html.value(criterion, grid.value(workload, one)));
      }
      Html.row(out, cells);
    }
    Html.closeTable(out);
  }

  private void provenance(Provenance provenance) {
    Html.heading(out, "inputs", "Inputs");
    files(provenance.inputs(), List.of("workload", "path", "warmup", "measure", "unit", "sha256"));
    files(provenance.plugins(), List.of("name", "kind", "path", "sha256"));
    Html.heading(out, "configuration", "Resolved configuration");
    out.open("div", "class", "config").newline();
    for (Map.Entry<String, String> key : provenance.config().entrySet()) {
      out.element("div", key.getKey() + " = " + key.getValue()).newline();
    }
    out.close("div").newline();
  }

  private void files(List<Map<String, String>> files, List<String> fields) {
    if (files.isEmpty()) {
      return;
    }
    Html.openTable(out, "files", fields);
    for (Map<String, String> file : files) {
      List<String> cells = new ArrayList<>();
      for (String field : fields) {
        cells.add(file.getOrDefault(field, ""));
      }
      Html.row(out, cells);
    }
    Html.closeTable(out);
  }
}
