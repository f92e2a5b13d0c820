package llcsim.report.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * Curves over a shared horizontal axis, whose places run from 0 to 1. Many curves are spread over
 * panels, all with one scale.
 */
public final class LineChart {
  private static final int MOST_CURVES = 8;
  private static final int MOST_MARKERS = 20;
  private static final double LEAST_INSET = 12;
  private static final String HIDDEN_MARKER = "M-2-2h4v4h-4z";

  /** A curve has a mark for each place. It has a gap where a mark is absent. */
  public record Curve(Layer layer, List<Mark> marks) {}

  /** A place on the horizontal axis. An empty label is no tick. */
  public record Place(double position, String label) {}

  /**
   * The horizontal axis.
   *
   * @param named whether the labels are words, which a reader cannot infer if some are skipped
   */
  public record Across(String title, List<Place> places, boolean named) {
    /** The whole numbers from {@code first} to {@code last}, with ticks on round ones. */
    public static Across counting(String title, int first, int last) {
      long step = Math.round(Axis.roundStep(Math.max(1, (last - first) / 16.0)));
      List<Place> places = new ArrayList<>();
      for (int number = first; number <= last; number++) {
        boolean tick = number == first || number % step == 0;
        double position = (number - first) / (double) Math.max(1, last - first);
        places.add(new Place(position, tick ? Integer.toString(number) : ""));
      }
      return new Across(title, places, false);
    }
  }

  private final Across across;
  private final List<Curve> curves;
  private final Axis axis;
  private final double inset;

  /** The vertical axis covers the values and the anchor, such as zero. */
  public LineChart(String title, double anchor, Across across, List<Curve> curves) {
    this.across = across;
    this.curves = curves;
    double least = anchor;
    double most = anchor;
    for (Curve curve : curves) {
      for (Mark mark : curve.marks()) {
        if (!mark.isAbsent()) {
          least = Math.min(least, mark.value());
          most = Math.max(most, mark.value());
        }
      }
    }
    axis = new Axis(title, least, most);
    inset = Math.max(LEAST_INSET, (across.named() ? slot() : widestLabel()) / 2);
  }

  public void draw(Svg svg) {
    int panels = (curves.size() + MOST_CURVES - 1) / MOST_CURVES;
    for (int panel = 0; panel < panels; panel++) {
      svg.take(panel == 0 ? 0 : Text.LINE_HEIGHT);
      int from = panel * curves.size() / panels;
      drawPanel(svg, curves.subList(from, (panel + 1) * curves.size() / panels));
    }
  }

  private void drawPanel(Svg svg, List<Curve> shown) {
    List<Layer> layers = new ArrayList<>();
    for (Curve curve : shown) {
      layers.add(curve.layer());
    }
    Legend.ofCurves(svg, layers);
    svg.take(10);
    double top = svg.take(Axis.HEIGHT);
    svg.body().open("g", "class", "plot");
    axis.draw(svg, top, axis.left() + room());
    List<Labels.Label> ticks = ticks();
    for (Labels.Label tick : ticks) {
      svg.line(Svg.move(tick.x(), top + Axis.HEIGHT) + "v4", Svg.INK);
    }
    for (int index = 0; index < shown.size(); index++) {
      drawCurve(svg, shown.get(index), index / (double) shown.size(), top);
    }
    svg.body().close("g");
    svg.take(2);
    Labels.draw(svg, ticks);
    double baseline = svg.take(Text.LINE_HEIGHT) + Text.SIZE;
    svg.text(axis.left() + room() / 2, baseline, "middle", Text.fitted(across.title(), room()));
  }

  private double room() {
    return Svg.WIDTH - Svg.MARGIN - axis.left();
  }

  /** The width of each place, if all share the axis equally. */
  private double slot() {
    return room() / across.places().size();
  }

  private double widestLabel() {
    double widest = 0;
    for (Place place : across.places()) {
      widest = Math.max(widest, Text.width(place.label()) + 5);
    }
    return Math.min(widest, room() / 4);
  }

  private double x(Place place) {
    return axis.left() + inset + place.position() * (room() - 2 * inset);
  }

  /** The labelled places, without those too near the one before. */
  private List<Labels.Label> ticks() {
    double room = Math.max(across.named() ? Math.floor(slot()) : widestLabel(), Labels.LEAST_ROOM);
    List<Labels.Label> ticks = new ArrayList<>();
    double free = 0;
    for (Place place : across.places()) {
      if (!place.label().isEmpty() && x(place) >= free) {
        ticks.add(new Labels.Label(place.label(), x(place), room));
        // Less a little, so that rounding drops no label that just fits.
        free = x(place) + room - 0.5;
      }
    }
    return ticks;
  }

  /** On a dense curve only some points show a marker; the phase, from 0 to 1, says which. */
  private void drawCurve(Svg svg, Curve curve, double phase, double top) {
    Layer layer = curve.layer();
    List<Mark> marks = curve.marks();
    StringBuilder path = new StringBuilder();
    for (int at = 0; at < marks.size(); at++) {
      if (!marks.get(at).isAbsent()) {
        path.append(at > 0 && !marks.get(at - 1).isAbsent() ? 'L' : 'M')
            .append(Svg.length(x(across.places().get(at))))
            .append(' ')
            .append(Svg.length(top + axis.depth(marks.get(at).value())));
      }
    }
    svg.curve(path.toString(), layer.style());

    int every = marks.size() <= MOST_MARKERS ? 1 : marks.size() / (MOST_MARKERS / 2);
    int shown = (int) (phase * every);
    for (int at = 0; at < marks.size(); at++) {
      Mark mark = marks.get(at);
      if (!mark.isAbsent()) {
        double x = x(across.places().get(at));
        double y = top + axis.depth(mark.value());
        svg.mark(
            layer,
            mark,
            at % every == shown
                ? Svg.marker(x, y, layer.style())
                : List.of(
                    "d",
                    HIDDEN_MARKER,
                    "transform",
                    Svg.translation(x, y),
                    "fill",
                    "none",
                    "pointer-events",
                    "all"));
      }
    }
  }
}
