package llcsim.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import llcsim.report.data.Results;
import llcsim.report.data.Run;
import llcsim.report.text.Markup;

/** The runs that have no result, and the experiment's warnings. */
final class Problems {
  private final Results results;

  /** The runs by their status and cause. */
  private final Map<String, List<Run>> unfinished = new LinkedHashMap<>();

  private int failed;

  Problems(Results results) {
    this.results = results;
    for (Run run : results.runs()) {
      if (!run.isOk()) {
        String cause = run.isRefused() ? "Refused, which is no failure" : "Failed";
        unfinished
            .computeIfAbsent(
                cause + (run.error().isEmpty() ? "" : ": " + run.error()),
                none -> new ArrayList<>())
            .add(run);
        failed += run.isRefused() ? 0 : 1;
      }
    }
  }

  /** A line for the top of the page, if there is a failure or a warning. */
  void writeBanner(Markup out) {
    StringJoiner text = new StringJoiner(" ");
    if (failed > 0) {
      text.add(
          failed
              + " of "
              + results.runs().size()
              + " runs failed. Each mean covers only what all its policies finished.");
    }
    int warnings = results.warnings().size();
    if (warnings > 0) {
      text.add(warnings == 1 ? "There is 1 warning." : "There are " + warnings + " warnings.");
    }
    if (text.length() > 0) {
      out.open("p", "class", "banner")
          .text(text + " See ")
          .element("a", "warnings and missing runs", "href", "#warnings")
          .text(".")
          .close("p")
          .newline();
    }
  }

  void write(Markup out) {
    if (!results.warnings().isEmpty()) {
      Html.list(out, "warnings", results.warnings());
    } else if (unfinished.isEmpty()) {
      Html.paragraph(out, "There are no warnings, and every run finished.");
    }
    for (Map.Entry<String, List<Run>> group : unfinished.entrySet()) {
      Html.paragraph(out, group.getKey());
      Html.list(out, "missing", describe(group.getValue()));
    }
  }

  /** A line for each policy and point, with its workloads. */
  private static List<String> describe(List<Run> runs) {
    Map<String, StringJoiner> lines = new LinkedHashMap<>();
    for (Run run : runs) {
      Run.Key key = run.key();
      String purpose =
          switch (key.role()) {
            case SINGLE, MIX -> "";
            case SOLO -> " as a baseline of the mixes";
            case DEMAND_MIN -> " as the bound on demand misses";
            case STUDY -> " for a study";
          };
      String point = key.point().label();
      String start = key.series().label() + purpose + (point.isEmpty() ? "" : " at " + point);
      lines
          .computeIfAbsent(start, prefix -> new StringJoiner(", ", prefix + " on ", ""))
          .add(key.workload());
    }
    return lines.values().stream().map(StringJoiner::toString).toList();
  }
}
