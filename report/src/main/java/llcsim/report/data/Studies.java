package llcsim.report.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the paper's studies saw in a run. What was not observed is NaN or empty.
 *
 * @param noAversePercent the share of replacements that found no cache-averse block
 * @param hitCounts by predictor, then by the reading of a bypass
 */
public record Studies(
    double noAversePercent, Histogram victimRanks, Map<List<String>, Predictions> hitCounts) {
  public static final String BLOCK = "block";
  public static final String REGION = "region";
  public static final List<String> BYPASS_READINGS =
      List.of("bypass_ignored", "bypass_as_residency");

  /** Residencies by the error of their predicted hit count, and those without a prediction. */
  public record Predictions(Histogram errors, double unpredicted) {
    private static final Predictions NONE = new Predictions(Histogram.EMPTY, 0);

    public double unpredictedPercent() {
      return 100 * unpredicted / (unpredicted + errors.total());
    }
  }

  static Studies read(Field run) {
    Map<List<String>, Predictions> hitCounts = new HashMap<>();
    Field studies = run.get("studies");
    for (String predictor : List.of(BLOCK, REGION)) {
      for (String reading : BYPASS_READINGS) {
        Field counts = studies.get("hit_counts").get(predictor).get(reading);
        if (counts.isPresent()) {
          hitCounts.put(
              List.of(predictor, reading),
              new Predictions(
                  new Histogram(counts.get("errors").required().elements()),
                  counts.get("unpredicted").required().number()));
        }
      }
    }
    // Any plugin may use these names, and for anything.
    Field statistics = run.get("statistics");
    double share =
        statistics.get("no_averse_victim").numberIfUsable()
            / statistics.get("victim_requests").numberIfUsable();
    return new Studies(
        100 * share, new Histogram(studies.get("victim_rank").elements()), hitCounts);
  }

  public Predictions predictions(String predictor, String reading) {
    return hitCounts.getOrDefault(List.of(predictor, reading), Predictions.NONE);
  }
}
