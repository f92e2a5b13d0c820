package llcsim.report.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A value for each workload and column. Every column's mean covers the same workloads: those that
 * have a value in all columns. A column with no value at all is dropped. An absent value is NaN.
 *
 * @param <C> what a column stands for, such as a policy
 */
public final class Grid<C> {
  private static final String MISSING = "a run is missing";
  private static final int NAMES_IN_A_SENTENCE = 12;

  /** What the rows are, how they are averaged, and why a finished run may have no value. */
  public record Definition(Role role, Mean mean, String whyUndefined) {}

  /** Gives null where a run is missing, and NaN or an infinity where the value is undefined. */
  interface Cells<C> {
    @Nullable Double at(String workload, C column);
  }

  private final Definition definition;
  private final List<String> workloads;
  private final Map<C, Map<String, Double>> values = new LinkedHashMap<>();
  private final Map<String, String> leftOut = new HashMap<>();
  private final List<String> covered = new ArrayList<>();

  Grid(Definition definition, List<String> workloads, List<C> columns, Cells<C> cells) {
    this.definition = definition;
    this.workloads = workloads;
    for (C column : columns) {
      addColumn(column, cells);
    }
    for (String workload : workloads) {
      if (covers(workload)) {
        covered.add(workload);
      }
    }
  }

  private void addColumn(C column, Cells<C> cells) {
    Map<String, Double> present = new HashMap<>();
    Map<String, String> absent = new HashMap<>();
    for (String workload : workloads) {
      Double value = cells.at(workload, column);
      if (value != null && Double.isFinite(value)) {
        present.put(workload, value);
      } else {
        absent.put(workload, value == null ? MISSING : definition.whyUndefined());
      }
    }
    if (!present.isEmpty()) {
      values.put(column, present);
      leftOut.putAll(absent);
    }
  }

  public Definition definition() {
    return definition;
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public List<String> workloads() {
    return workloads;
  }

  public List<C> columns() {
    return List.copyOf(values.keySet());
  }

  /** The workloads that the means cover. */
  public List<String> covered() {
    return covered;
  }

  public boolean covers(String workload) {
    return !isEmpty() && !leftOut.containsKey(workload);
  }

  public double value(String workload, C column) {
    return values.getOrDefault(column, Map.of()).getOrDefault(workload, Double.NaN);
  }

  public double[] coveredValues(C column) {
    double[] result = new double[covered.size()];
    for (int row = 0; row < result.length; row++) {
      result[row] = value(covered.get(row), column);
    }
    return result;
  }

  public double mean(C column) {
    return definition.mean().of(coveredValues(column));
  }

  /** Sentences that say which mean is taken, over what, and what is left out and why. */
  public String coverage() {
    return coverage("The ");
  }

  String coverage(String opening) {
    String all = definition.role().count(workloads.size());
    String mean = opening + definition.mean().word() + " mean covers ";
    if (leftOut.isEmpty()) {
      return mean + (workloads.size() == 1 ? "" : "all ") + all + ".";
    }
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (String workload : workloads) {
      if (!covers(workload)) {
        byReason.computeIfAbsent(leftOut.get(workload), reason -> new ArrayList<>()).add(workload);
      }
    }
    StringJoiner reasons = new StringJoiner("; ", " Left out of every mean: ", ".");
    byReason.forEach((reason, names) -> reasons.add(some(names) + " (" + reason + ")"));
    return mean + covered.size() + " of " + all + "." + reasons;
  }

  /** A list for a sentence, cut if it is long. */
  public static String some(List<String> names) {
    int more = names.size() - NAMES_IN_A_SENTENCE;
    return more > 0
        ? String.join(", ", names.subList(0, NAMES_IN_A_SENTENCE)) + " and " + more + " more"
        : String.join(", ", names);
  }
}
