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
public final class Problems {
  private final Results results;

  /** The runs by their status and cause. */
  private final Map<String, List<Run.Key>> unfinished = new LinkedHashMap<>();

  private final StringJoiner losses = new StringJoiner(" ");

  public Problems(Results results) {
    this.results = results;
    for (Run run : results.runs()) {
      if (!run.isOk()) {
        String status =
            switch (run.status()) {
              case REFUSED -> "Refused, which is no failure";
              case NOT_RUN -> "Not run";
              default -> "Failed";
            };
        String cause = status + (run.error().isEmpty() ? "" : ": " + run.error());
        unfinished.computeIfAbsent(cause, none -> new ArrayList<>()).add(run.key());
      }
    }
    noteLosses(Run.Status.FAILED, "", " runs failed.");
    noteLosses(
        Run.Status.NOT_RUN,
        "The experiment was stopped with ",
        " runs still to make; the same command carries on.");
    List<Run.Key> absent = results.absent();
    if (!absent.isEmpty()) {
      unfinished.put("Not in results.json", absent);
      losses.add(
          "results.json lacks "
              + absent.size()
              + " of its runs, such as "
              + describe(absent.subList(0, 1)).get(0)
              + ".");
    }
  }

  private void noteLosses(Run.Status status, String before, String after) {
    int count = 0;
    for (Run run : results.runs()) {
      count += run.status() == status ? 1 : 0;
    }
    if (count > 0) {
      losses.add(before + count + " of " + results.runs().size() + after);
    }
  }

  /** Sentences on the runs that failed, were not run or are absent; empty if there are none. */
  public String summary() {
    return losses.length() == 0
        ? ""
        : losses + " Each mean covers only what all its policies finished.";
  }

  /** A line for the top of the page, if a run is missing or there is a warning. */
  void writeBanner(Markup out) {
    StringJoiner text = new StringJoiner(" ");
    if (!summary().isEmpty()) {
      text.add(summary());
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
    for (Map.Entry<String, List<Run.Key>> group : unfinished.entrySet()) {
      Html.paragraph(out, group.getKey());
      Html.list(out, "missing", describe(group.getValue()));
    }
  }

  /** A line for each policy and point, with its workloads. */
  private static List<String> describe(List<Run.Key> runs) {
    Map<String, StringJoiner> lines = new LinkedHashMap<>();
    for (Run.Key key : runs) {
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
