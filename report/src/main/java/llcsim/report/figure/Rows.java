package llcsim.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import llcsim.report.chart.BarChart;
import llcsim.report.chart.Mark;
import llcsim.report.data.Grid;
import llcsim.report.data.Point;
import llcsim.report.data.Series;
import llcsim.report.text.Sheet;
import org.jspecify.annotations.Nullable;

/** A grid's workloads and then its mean: the groups of a bar chart and the rows of a CSV file. */
final class Rows {
  private static final List<String> HEADER =
      List.of("kind", "workload", "in_mean", "sweep", "policy", "policy_variant");

  /** A workload, or with null the mean. */
  record Row(@Nullable String workload, Grid<?> grid) {
    <C> double valueIn(Grid<C> values, C column) {
      return workload == null ? values.mean(column) : values.value(workload, column);
    }

    Mark mark(double value) {
      String mean = grid.definition().mean().word();
      return workload == null
          ? new Mark(mean + " mean", List.of("data-mean", mean), value)
          : new Mark(workload, List.of("data-workload", workload), value);
    }

    /** The cells under {@link #HEADER}, followed by these. */
    List<Object> cells(Point point, Series series, List<?> values) {
      List<Object> cells = new ArrayList<>();
      if (workload == null) {
        cells.addAll(List.of(grid.definition().mean().word() + "_mean", "", ""));
      } else {
        cells.addAll(List.of(grid.definition().role().word(), workload, grid.covers(workload)));
      }
      cells.addAll(List.of(point.label(), series.policy(), series.variant()));
      cells.addAll(values);
      return cells;
    }

    private String label() {
      int covered = grid.covered().size();
      if (workload != null) {
        return grid.covers(workload) || covered == 0 ? workload : workload + "*";
      }
      String mean = grid.definition().mean().shortName();
      return covered == grid.workloads().size() ? mean : mean + " of " + covered;
    }
  }

  private Rows() {}

  static List<Row> of(Grid<?> grid) {
    List<Row> rows = new ArrayList<>();
    for (String workload : grid.workloads()) {
      rows.add(new Row(workload, grid));
    }
    if (!grid.covered().isEmpty()) {
      rows.add(new Row(null, grid));
    }
    return rows;
  }

  static Sheet sheet(List<String> valueColumns) {
    List<String> header = new ArrayList<>(HEADER);
    header.addAll(valueColumns);
    return new Sheet(header);
  }

  /** A group for each row, but for the mean of a lone workload. */
  static List<BarChart.Group> groups(List<Row> rows, Function<Row, List<Double>> values) {
    List<BarChart.Group> groups = new ArrayList<>();
    for (Row row : rows) {
      if (row.workload() != null || row.grid().workloads().size() > 1) {
        List<Mark> marks = new ArrayList<>();
        for (double value : values.apply(row)) {
          marks.add(row.mark(value));
        }
        groups.add(new BarChart.Group(row.label(), row.workload() == null, marks));
      }
    }
    return groups;
  }

  /** Explains the signs in a bar chart of the grid, if it has any. */
  static String signs(Grid<?> grid) {
    return grid.covered().size() == grid.workloads().size()
        ? ""
        : " A * marks what the mean leaves out, and × a value that is absent.";
  }
}
