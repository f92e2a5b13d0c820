package llcsim.report.chart;

import java.util.ArrayList;
import java.util.List;

/** Curves over a shared horizontal axis, whose places run from 0 to 1. */
public final class LineChart {
  private static final int MOST_MARKERS = 20;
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

  public LineChart(String title, Across across, List<Curve> curves) {
    this.across = across;
    this.curves = curves;
    double least = 0;
    double most = 0;
    for (Curve curve : curves) {
      for (Mark mark : curve.marks()) {
        if (!mark.isAbsent()) {
          least = Math.min(least, mark.value());
          most = Math.max(most, mark.value());
        }
      }
    }
    axis = new Axis(title, least, most);
    inset = across.named() ? Math.max(room() / across.places().size() / 2, 20) : 20;
  }

  public void draw(Svg svg) {
    List<Layer> layers = new ArrayList<>();
    for (Curve curve : curves) {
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
    for (int index = 0; index < curves.size(); index++) {
      drawCurve(svg, index, top);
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

  private double x(Place place) {
    return axis.left() + inset + place.position() * (room() - 2 * inset);
  }

  /** The labelled places, without those too near the one before. */
  private List<Labels.Label> ticks() {
    double room = across.named() ? 2 * inset - 1 : 0;
    for (Place place : across.named() ? List.<Place>of() : across.places()) {
      room = Math.max(room, Math.min(Text.width(place.label()) + 5, 2 * (inset + Svg.MARGIN)));
    }
    if (across.named()) {
      room = Math.min(room, (room() - 2 * inset) / Math.max(1, across.places().size() - 1) - 0.01);
    }
    room = Math.max(room, Labels.LEAST_ROOM);
    List<Labels.Label> ticks = new ArrayList<>();
    double free = 0;
    for (Place place : across.places()) {
      if (!place.label().isEmpty() && x(place) >= free) {
        ticks.add(new Labels.Label(place.label(), x(place), room));
        free = x(place) + room;
      }
    }
    return ticks;
  }

  private void drawCurve(Svg svg, int index, double top) {
    Layer layer = curves.get(index).layer();
    List<Mark> marks = curves.get(index).marks();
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
    // On a dense curve only some points show a marker, and each curve's are elsewhere.
    int every = marks.size() <= MOST_MARKERS ? 1 : marks.size() / (MOST_MARKERS / 2);
    int shown = index * every / curves.size();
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
