package llcsim.report.browser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import llcsim.report.Written;

/** The result figures' values, worked out from the counts in {@code results.csv} alone. */
final class Expected {
  private final List<Map<String, String>> rows;

  Expected(Path folder) throws IOException {
    rows = Written.readCsv(folder.resolve("results.csv"));
  }

  /** The measure is the end of a figure's name. The point is as in the {@code variant} column. */
  double value(String measure, String workload, String policy, String variant, String point) {
    List<Map<String, String>> own =
        cores(role(measure), workload, policy, (variant + " " + point).strip());
    List<Map<String, String>> lru = cores(role(measure), workload, "lru", point);
    return switch (measure) {
      case "mpki" -> mpki(own.get(0));
      case "mpki-reduction" -> 100 * (1 - mpki(own.get(0)) / mpki(lru.get(0)));
      case "speedup" -> 100 * (ipc(own.get(0)) / ipc(lru.get(0)) - 1);
      default -> 100 * (weightedSpeedup(own, point) / weightedSpeedup(lru, point) - 1);
    };
  }

  double mean(String measure, String policy, String variant, String point) {
    List<String> workloads = workloads(measure);
    DoubleStream values =
        workloads.stream()
            .mapToDouble(workload -> value(measure, workload, policy, variant, point));
    if (measure.startsWith("mpki")) {
      return values.sum() / workloads.size();
    }
    double product = values.reduce(1, (all, percent) -> all * (1 + percent / 100));
    return 100 * (Math.pow(product, 1.0 / workloads.size()) - 1);
  }

  List<String> workloads(String measure) {
    return rows.stream()
        .filter(row -> row.get("role").equals(role(measure)))
        .map(Expected::workload)
        .distinct()
        .toList();
  }

  private static String role(String measure) {
    return measure.equals("mixes") || measure.equals("weighted-speedup") ? "mix" : "single";
  }

  private double weightedSpeedup(List<Map<String, String>> mix, String point) {
    String members = workload(mix.get(0));
    double sum = 0;
    for (Map<String, String> core : mix) {
      String rest = members;
      String member =
          workloads("speedup").stream().filter(rest::startsWith).findFirst().orElseThrow();
      sum += ipc(core) / ipc(cores("solo", member, "lru", point).get(0));
      members = members.substring(Math.min(member.length() + 1, members.length()));
    }
    return sum;
  }

  private List<Map<String, String>> cores(
      String role, String workload, String policy, String variant) {
    return rows.stream()
        .filter(row -> row.get("role").equals(role) && workload(row).equals(workload))
        .filter(row -> row.get("policy").equals(policy) && row.get("variant").equals(variant))
        .toList();
  }

  private static String workload(Map<String, String> row) {
    return row.get("workload").replaceFirst("^'=", "=");
  }

  private static double mpki(Map<String, String> core) {
    return 1000.0
        * Long.parseLong(core.get("llc_demand_misses"))
        / Long.parseLong(core.get("instructions"));
  }

  private static double ipc(Map<String, String> core) {
    return Double.parseDouble(core.get("instructions")) / Long.parseLong(core.get("cycles"));
  }
}
