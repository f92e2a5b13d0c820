package llcsim.core.llc;

/** A counter or gauge that a policy published. */
public record Statistic(String name, String help, Number value) {}
