package llcsim.report.page;

import java.util.ArrayList;
import java.util.List;
import llcsim.report.data.Criterion;
import llcsim.report.data.Series;
import llcsim.report.text.Markup;
import llcsim.report.text.Numbers;

/** The parts that the page's sections share. */
final class Html {
  private Html() {}

  static void heading(Markup out, String id, String title) {
    out.element("h2", title, "id", id).newline();
  }

  static void paragraph(Markup out, String text) {
    out.element("p", text).newline();
  }

  static void list(Markup out, String kind, List<String> items) {
    out.open("ul", "class", kind).newline();
    for (String item : items) {
      out.element("li", item).newline();
    }
    out.close("ul").newline();
  }

  static void openTable(Markup out, String kind, List<String> header) {
    out.open("div", "class", "scroll").open("table", "class", kind).open("thead").open("tr");
    for (String title : header) {
      out.element("th", title, "scope", "col");
    }
    out.close("tr").close("thead").open("tbody").newline();
  }

  static void closeTable(Markup out) {
    out.close("tbody").close("table").close("div").newline();
  }

  /** A row whose first cell is its heading. */
  static void row(Markup out, List<String> cells) {
    out.open("tr").element("th", cells.get(0), "scope", "row");
    for (String cell : cells.subList(1, cells.size())) {
      out.element("td", cell);
    }
    out.close("tr").newline();
  }

  /** The header of a table with a column for each policy. */
  static List<String> header(String first, List<Series> series) {
    List<String> header = new ArrayList<>(List.of(first));
    for (Series one : series) {
      header.add(one.label());
    }
    return header;
  }

  static String value(Criterion criterion, double value) {
    return switch (criterion.measure()) {
      case MPKI -> Numbers.fixed(value, 3);
      case DEMAND_MISSES -> Numbers.fixed(value, value == Math.rint(value) ? 0 : 1);
      case GAP_CLOSED -> Numbers.percent(value, 1);
      case MISS_REDUCTION, SPEEDUP -> Numbers.percent(value, 2);
    };
  }

  static void link(Markup out, String file, String text) {
    out.element("a", text, "class", "file", "href", Page.FIGURES + "/" + file);
  }
}
