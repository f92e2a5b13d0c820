package llcsim.core.llc;

/** A counter, whose value is a {@code Long}, or a gauge that a policy published. */
public record Statistic(String name, String help, Number value) {
  public boolean isCounter() {
    return value instanceof Long;
  }
}
