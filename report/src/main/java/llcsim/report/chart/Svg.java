package llcsim.report.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import llcsim.report.text.Markup;
import llcsim.report.text.Numbers;

/** A drawing that grows downwards. It uses attributes only, which every SVG converter reads. */
public final class Svg {
  /** 7.5 inches, so that the text is about 8 points across a two-column page. */
  static final double WIDTH = 720;

  static final double MARGIN = 8;
  static final String INK = "#1a1a1a";
  static final String PAPER = "#ffffff";
  static final String GRID = "#dddddd";

  private final String name;
  private final Markup body = new Markup();
  private final Markup patterns = new Markup();
  private final Set<String> defined = new HashSet<>();
  private double width = WIDTH;
  private double bottom = MARGIN;

  /** The name keeps its identifiers apart from those of other drawings in a page. */
  public Svg(String name) {
    this.name = name;
  }

  /** A small sample of a style's fill. */
  public static String swatch(String name, Style style) {
    Svg svg = new Svg(name);
    svg.shape(box(0.5, 0.5, 17, 12), svg.fill(style));
    return new Markup()
        .open("svg", "width", "18", "height", "13", "aria-hidden", "true")
        .raw(svg.content())
        .close("svg")
        .toString();
  }

  /** The heading of a panel. */
  public void heading(String text) {
    double top = take(Text.LINE_HEIGHT + 4);
    body.open("g", "font-weight", "bold");
    text(MARGIN, top + Text.LINE_HEIGHT, "start", text);
    body.close("g");
  }

  /** The {@code svg} element. It has its own white ground, and so can be read on a dark page. */
  public String finish(String title, String description) {
    String across = length(Math.ceil(width));
    String down = length(Math.ceil(bottom + MARGIN));
    return new Markup()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "role",
            "img",
            "width",
            across,
            "height",
            down,
            "viewBox",
            "0 0 " + across + " " + down,
            "font-family",
            "Helvetica, Arial, 'Liberation Sans', sans-serif",
            "font-size",
            length(Text.SIZE),
            "fill",
            INK)
        .element("title", title)
        .element("desc", description)
        .newline()
        .empty("rect", "width", across, "height", down, "fill", PAPER)
        .raw(content())
        .close("svg")
        .newline()
        .toString();
  }

  /** Adds room at the bottom, and returns where it starts. */
  double take(double height) {
    bottom += height;
    return bottom - height;
  }

  void widenTo(double right) {
    width = Math.max(width, right + MARGIN);
  }

  Markup body() {
    return body;
  }

  String fill(Style style) {
    if (style.isPlain()) {
      return style.colour();
    }
    String id = name + "-fill-" + style.number();
    if (defined.add(id)) {
      style.definePattern(patterns, id);
    }
    return "url(#" + id + ")";
  }

  void text(double x, double baseline, String anchor, String text) {
    body.element("text", text, "x", length(x), "y", length(baseline), "text-anchor", anchor)
        .newline();
  }

  /** Text that rises by an angle in degrees from its anchor. */
  void turnedText(double x, double baseline, int angle, String anchor, String text) {
    String transform = translation(x, baseline) + " rotate(-" + angle + ")";
    body.element("text", text, "transform", transform, "text-anchor", anchor).newline();
  }

  void line(String path, String colour) {
    body.empty("path", "d", path, "fill", "none", "stroke", colour, "stroke-width", "0.8");
  }

  void curve(String path, Style style) {
    body.empty(
        "path",
        "class",
        "curve",
        "d",
        path,
        "fill",
        "none",
        "stroke",
        style.colour(),
        "stroke-width",
        "1.6",
        "stroke-dasharray",
        style.dashes(),
        "stroke-linejoin",
        "round");
  }

  void shape(String path, String fill) {
    body.empty("path", "d", path, "fill", fill, "stroke", INK, "stroke-width", "0.5");
  }

  void bar(Layer layer, Mark mark, String box) {
    mark(
        layer,
        mark,
        List.of(
            "class",
            "bar",
            "d",
            box,
            "fill",
            fill(layer.style()),
            "stroke",
            INK,
            "stroke-width",
            "0.5"));
  }

  /** Stands for a bar whose value is absent. */
  void cross(Layer layer, Mark mark, double x, double y) {
    mark(layer, mark, List.of("d", move(x - 2, y - 2) + "l4 4m0-4l-4 4", "stroke", INK));
  }

  /** A shape that carries its value, in attributes and as a tooltip. */
  void mark(Layer layer, Mark mark, List<String> shape) {
    List<String> attributes = new ArrayList<>(shape);
    attributes.addAll(layer.data());
    attributes.addAll(mark.data());
    attributes.add("data-value");
    attributes.add(mark.isAbsent() ? "" : Numbers.plain(mark.value(), 6));
    String tooltip = mark.subject() + ": " + Numbers.fixed(mark.value(), 2) + " · " + layer.label();
    body.open("path", attributes.toArray(new String[0]))
        .element("title", tooltip)
        .close("path")
        .newline();
  }

  /** The attributes of a style's marker at a place. */
  static List<String> marker(double x, double y, Style style) {
    return List.of(
        "d",
        style.marker(),
        "transform",
        translation(x, y),
        "fill",
        style.markerFill(),
        "stroke",
        style.colour());
  }

  static String box(double x, double y, double width, double height) {
    return move(x, y) + "H" + length(x + width) + "V" + length(y + height) + "H" + length(x) + "z";
  }

  static String move(double x, double y) {
    return "M" + length(x) + " " + length(y);
  }

  static String translation(double x, double y) {
    return "translate(" + length(x) + " " + length(y) + ")";
  }

  static String length(double value) {
    return Numbers.plain(value, value == Math.rint(value) ? 0 : 2);
  }

  private String content() {
    return (defined.isEmpty() ? "" : "<defs>" + patterns + "</defs>\n") + body;
  }
}
