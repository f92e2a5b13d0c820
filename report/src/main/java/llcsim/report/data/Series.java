package llcsim.report.data;

import java.util.Locale;

/** A policy, or a named variant of one: what has a row in the ranking and a colour. */
public record Series(String policy, String variant) {
  public static final Series LRU = new Series("lru", "");
  public static final Series HAWKEYE = new Series("hawkeye", "");
  public static final Series EHC = new Series("ehc", "");
  public static final Series MIN = new Series("min", "");

  /** The name as papers print it. */
  public String label() {
    String name =
        switch (policy) {
          case "lru", "srrip", "drrip", "mpppb", "ehc", "min" -> policy.toUpperCase(Locale.ROOT);
          case "ship" -> "SHiP";
          case "ship++" -> "SHiP++";
          case "hawkeye" -> "Hawkeye";
          case "ehc-region" -> "EHC-region";
          case "mockingjay" -> "Mockingjay";
          default -> policy;
        };
    return variant.isEmpty() ? name : name + " (" + variant + ")";
  }
}
