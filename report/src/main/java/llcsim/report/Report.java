package llcsim.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import llcsim.core.support.BadInputException;
import llcsim.report.data.Evaluation;
import llcsim.report.data.Results;
import llcsim.report.data.ResultsReader;
import llcsim.report.data.Studies;
import llcsim.report.data.Sweep;
import llcsim.report.figure.Figure;
import llcsim.report.figure.HitCountFigures;
import llcsim.report.figure.Palette;
import llcsim.report.figure.ResultFigures;
import llcsim.report.figure.SweepFigures;
import llcsim.report.figure.VictimFigures;
import llcsim.report.page.Page;
import llcsim.report.page.Problems;
import llcsim.report.page.Ranking;
import llcsim.report.page.SweepTable;

/** Writes {@code report.html} and {@code figures/} from a folder's {@code results.json}. */
public final class Report {
  private static final String XML_DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private Report() {}

  /** Returns the page. If the results cannot be read, the folder stays as it is. */
  public static Path write(Path folder) {
    return write(folder, warning -> {});
  }

  /** The same, with a warning if the report lacks runs. */
  public static Path write(Path folder, Consumer<String> warnings) {
    if (Files.isRegularFile(folder)) {
      throw new BadInputException(folder + ": not a folder; give the one that holds results.json");
    }
    Results results = ResultsReader.read(folder.resolve("results.json"));
    Sweep sweep = new Sweep(results);
    Evaluation main = new Evaluation(results, sweep.mainPoint());
    Palette palette = new Palette(results.studiedSeries());
    Ranking ranking = new Ranking(main);
    boolean swept = sweep.points().size() > 1;
    Page.Figures figures =
        new Page.Figures(
            new ResultFigures(main, palette).all(),
            studies(main, palette),
            swept ? new SweepFigures(sweep, main, palette).all() : List.of());

    Map<String, String> files = new TreeMap<>();
    files.put(Ranking.FILE, ranking.csv());
    if (swept) {
      files.put(SweepTable.FILE, new SweepTable(sweep, main).csv());
    }
    addFiles(figures.results(), files);
    addFiles(figures.studies(), files);
    addFiles(figures.sweeps(), files);
    Problems problems = new Problems(results);
    if (!problems.summary().isEmpty()) {
      warnings.accept(problems.summary());
    }
    String page = new Page(main, sweep, palette).write(ranking, figures, problems);
    return ReportFiles.write(folder, page, files);
  }

  private static List<Figure> studies(Evaluation main, Palette palette) {
    VictimFigures victims = new VictimFigures(main, palette);
    List<Figure> figures = new ArrayList<>();
    figures.add(victims.noAverse());
    figures.addAll(new HitCountFigures(main, Studies.BLOCK).all());
    figures.addAll(new HitCountFigures(main, Studies.REGION).all());
    figures.add(victims.quality());
    return figures;
  }

  private static void addFiles(List<Figure> figures, Map<String, String> files) {
    for (Figure figure : figures) {
      Figure.Drawing drawing = figure.drawing();
      if (drawing != null) {
        files.put(figure.name() + ".svg", XML_DECLARATION + drawing.svg());
        files.put(figure.name() + ".csv", drawing.csv());
      }
    }
  }
}
