package llcsim.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Groups of bars, side by side or stacked. Groups that do not fit go on to further rows, all with
 * one scale. A bar far beyond the others is cut, and shows its value.
 */
public final class BarChart {
  private static final double NARROWEST = 5;
  private static final double NARROWEST_LABELLED = 13;
  private static final double WIDEST = 40;
  private static final double LEAST_GAP = 7;

  /** A reader cannot match more fills than this to their names. */
  private static final int MOST_IN_A_LEGEND = 10;

  /** A value is an outlier beyond this many times the size that most values stay within. */
  private static final double OUTLIER_FACTOR = 5;

  private static final double MOST_VALUES = 0.8;
  private static final double LEAST_OUTLIER = 25;

  /**
   * The bars over one label, a mark for each layer. A summary is set apart and shows its values.
   */
  public record Group(String label, boolean summary, List<Mark> marks) {}

  private final List<Layer> layers;
  private final List<Group> groups;
  private final boolean stacked;
  private final Axis axis;

  private BarChart(List<Layer> layers, List<Group> groups, boolean stacked, Axis axis) {
    this.layers = layers;
    this.groups = groups;
    this.stacked = stacked;
    this.axis = axis;
  }

  public static BarChart grouped(String title, List<Layer> layers, List<Group> groups) {
    return new BarChart(layers, groups, false, axisWithoutOutliers(title, groups));
  }

  /** Of percentages that add up to 100. */
  public static BarChart stacked(String title, List<Layer> layers, List<Group> groups) {
    return new BarChart(layers, groups, true, new Axis(title, 0, 100));
  }

  /** A mean needs no room of its own: it lies among the values, or is cut like them. */
  private static Axis axisWithoutOutliers(String title, List<Group> groups) {
    List<Double> values = new ArrayList<>();
    for (Group group : groups) {
      for (Mark mark : group.marks()) {
        if (!group.summary() && !mark.isAbsent()) {
          values.add(mark.value());
        }
      }
    }
    values.sort(Comparator.comparingDouble(Math::abs));
    double usual = Math.abs(values.get((int) Math.ceil(MOST_VALUES * values.size()) - 1));
    double limit = Math.max(OUTLIER_FACTOR * usual, LEAST_OUTLIER);
    double least = 0;
    double most = 0;
    for (double value : values) {
      if (Math.abs(value) <= limit) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    // A cut bar is the longest on its side, and long enough for its break.
    double stub = Math.max(most - least, LEAST_OUTLIER / OUTLIER_FACTOR) / 4;
    return new Axis(
        title,
        Collections.min(values) < least ? Math.min(1.15 * least, -stub) : least,
        Collections.max(values) > most ? Math.max(1.15 * most, stub) : most);
  }

  public boolean cutsBars() {
    for (Group group : groups) {
      if (hasCutBar(group)) {
        return true;
      }
    }
    return false;
  }

  /** With the key to the layers: a legend, or a label beside each bar if there are many. */
  public void drawWithKey(Svg svg) {
    if (layers.size() > MOST_IN_A_LEGEND) {
      new BarPanels(layers, groups, axis).draw(svg);
    } else {
      Legend.ofBars(svg, layers);
      draw(svg);
    }
  }

  public void draw(Svg svg) {
    double room = Svg.WIDTH - Svg.MARGIN - axis.left();
    List<List<Group>> rows = rows(room);
    double bar = WIDEST;
    for (List<Group> row : rows) {
      while (bar > NARROWEST && width(row, bar) > room) {
        bar -= 0.5;
      }
    }
    for (List<Group> row : rows) {
      drawRow(svg, row, bar, Math.max(room, width(row, bar)));
    }
  }

  /** As few rows as will do, about equally full. */
  private List<List<Group>> rows(double room) {
    double total = width(groups, NARROWEST);
    double share = total / Math.ceil(total / room);
    List<List<Group>> rows = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (Group group : groups) {
      double width = width(group, NARROWEST);
      if (used >= share || used + width > room) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(group);
      used += width;
    }
    return rows;
  }

  private double width(List<Group> row, double bar) {
    double width = 0;
    for (Group group : row) {
      width += width(group, bar);
    }
    return width;
  }

  private double width(Group group, double bar) {
    double bars = (stacked ? 1 : layers.size()) * barWidth(group, bar);
    return Math.max(bars + Math.max(LEAST_GAP, Math.max(bar, bars / 8)), Labels.LEAST_ROOM);
  }

  private double barWidth(Group group, double bar) {
    return stacked || showsValues(group) ? Math.max(bar, NARROWEST_LABELLED) : bar;
  }

  private boolean showsValues(Group group) {
    return !stacked && (group.summary() || groups.size() == 1 || hasCutBar(group));
  }

  private boolean hasCutBar(Group group) {
    for (Mark mark : group.marks()) {
      if (axis.cuts(mark.value())) {
        return true;
      }
    }
    return false;
  }

  private void drawRow(Svg svg, List<Group> row, double bar, double room) {
    svg.take(headroom(row));
    double top = svg.take(Axis.HEIGHT);
    double x = axis.left();
    svg.widenTo(x + room);
    svg.body().open("g", "class", "plot");
    axis.draw(svg, top, x + room);
    double spare = (room - width(row, bar)) / row.size();
    List<Labels.Label> labels = new ArrayList<>();
    for (Group group : row) {
      double slot = width(group, bar) + spare;
      if (group.summary() && !labels.isEmpty()) {
        svg.line(Svg.move(x, top) + "v" + Svg.length(Axis.HEIGHT), "#888888");
      }
      if (stacked) {
        drawStack(svg, group, x + slot / 2, barWidth(group, bar), top);
      } else {
        drawSideBySide(svg, group, x + slot / 2, barWidth(group, bar), top);
      }
      labels.add(new Labels.Label(group.label(), x + slot / 2, slot));
      x += slot;
    }
    svg.body().close("g");
    Labels.draw(svg, labels);
  }

  /** The room that the values above the bars need above the plot. */
  private double headroom(List<Group> row) {
    double headroom = 10;
    for (Group group : row) {
      for (Mark mark : showsValues(group) ? group.marks() : List.<Mark>of()) {
        if (!mark.isAbsent()) {
          double above = axis.depth(Math.max(mark.value(), 0));
          headroom = Math.max(headroom, Text.width(mark.valueText()) + 6 - above);
        }
      }
    }
    return Math.ceil(headroom);
  }

  private void drawStack(Svg svg, Group group, double centre, double bar, double top) {
    double below = 0;
    for (int layer = 0; layer < layers.size(); layer++) {
      Mark mark = group.marks().get(layer);
      drawBar(svg, layers.get(layer), mark, centre - bar / 2, bar, top, below);
      if (mark.isAbsent()) {
        return;
      }
      below += mark.value();
    }
  }

  private void drawSideBySide(Svg svg, Group group, double centre, double bar, double top) {
    boolean showsValues = showsValues(group);
    boolean level = true;
    for (Mark mark : showsValues ? group.marks() : List.<Mark>of()) {
      level &= Text.width(mark.valueText()) + 1 <= bar;
    }
    for (int layer = 0; layer < layers.size(); layer++) {
      Mark mark = group.marks().get(layer);
      double x = centre + (layer - layers.size() / 2.0) * bar;
      drawBar(svg, layers.get(layer), mark, x, bar, top, 0);
      if (showsValues && !mark.isAbsent()) {
        // A negative bar's value stands on the zero line, where nothing else is.
        double y = top + axis.depth(Math.max(mark.value(), 0)) - 4;
        if (level) {
          svg.text(x + bar / 2, y, "middle", mark.valueText());
        } else {
          svg.turnedText(x + bar / 2 + 4, y, 90, "start", mark.valueText());
        }
      }
    }
  }

  private void drawBar(
      Svg svg, Layer layer, Mark mark, double x, double width, double top, double base) {
    double foot = top + axis.depth(base);
    if (mark.isAbsent()) {
      svg.cross(layer, mark, x + width / 2, foot - 5);
      return;
    }
    double end = top + axis.depth(base + mark.value());
    svg.bar(layer, mark, Svg.box(x, foot, width, end - foot));
    if (axis.cuts(mark.value())) {
      String across = Svg.length(width);
      double y = end + Math.copySign(10, mark.value());
      svg.shape(Svg.move(x, y) + "l" + across + "-4v4l-" + across + " 4z", Svg.PAPER);
    }
  }
}
