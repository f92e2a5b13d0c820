package llcsim.policy.ehc;

import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.Settings;
import llcsim.api.policy.Access;

/**
 * An answer to each question that the paper leaves open. {@link #PARAMETERS} explains them, and
 * their defaults are the most literal reading.
 */
record Reading(
    Rule rule,
    boolean fillDecrements,
    BelowZero belowZero,
    boolean prefetchHitsDecrement,
    boolean writebackHitsDecrement,
    Fill prefetchFills,
    Fill writebackFills,
    TieBreak tieBreak,
    Detrain detrain,
    boolean ageOnEviction,
    boolean bypass) {
  enum Rule {
    NO_AVERSE,
    ALWAYS
  }

  enum BelowZero {
    STOP,
    WRAP,
    SIGNED
  }

  enum Fill {
    EXPECTED,
    ZERO,
    INHERITED
  }

  enum TieBreak {
    FIRST,
    LAST
  }

  enum Detrain {
    EVICTED,
    OLDEST,
    NONE
  }

  private static final Parameter<Rule> RULE =
      Parameter.ofChoice("rule", Rule.NO_AVERSE, "when EFH - RRPV chooses the victim");
  private static final Parameter<Boolean> FILL_DECREMENTS =
      Parameter.ofBoolean("fill-decrements", false, "the access that fills a line counts down too");
  private static final Parameter<BelowZero> BELOW_ZERO =
      Parameter.ofChoice(
          "below-zero",
          BelowZero.STOP,
          "what a hit does to a count of 0; signed spends one of efh-bits on the sign");
  private static final Parameter<Boolean> PREFETCH_HITS =
      Parameter.ofBoolean("prefetch-hits-decrement", true, "a prefetch hit counts down");
  private static final Parameter<Boolean> WRITEBACK_HITS =
      Parameter.ofBoolean("writeback-hits-decrement", true, "a writeback hit counts down");
  private static final Parameter<Fill> PREFETCH_FILLS =
      Parameter.ofChoice(
          "prefetch-fills",
          Fill.EXPECTED,
          "the count of a prefetched line; inherited is the evicted line's");
  private static final Parameter<Fill> WRITEBACK_FILLS =
      Parameter.ofChoice(
          "writeback-fills", Fill.EXPECTED, "the count of a line that a writeback fills");
  private static final Parameter<TieBreak> TIE_BREAK =
      Parameter.ofChoice(
          "tie-break", TieBreak.FIRST, "which of the lowest ways goes; Hawkeye takes the last");
  private static final Parameter<Detrain> DETRAIN =
      Parameter.ofChoice(
          "detrain",
          Detrain.EVICTED,
          "whose PC is punished for a friendly victim; oldest is Hawkeye's own choice");
  private static final Parameter<Boolean> AGE_ON_EVICTION =
      Parameter.ofBoolean(
          "age-on-eviction",
          false,
          "an eviction ages the set until a line is at the top, as in RRIP");
  private static final Parameter<Boolean> BYPASS =
      Parameter.ofBoolean(
          "bypass", false, "the new block is a candidate too, and bypasses if it alone is lowest");

  static final List<Parameter<?>> PARAMETERS =
      List.of(
          RULE,
          FILL_DECREMENTS,
          BELOW_ZERO,
          PREFETCH_HITS,
          WRITEBACK_HITS,
          PREFETCH_FILLS,
          WRITEBACK_FILLS,
          TIE_BREAK,
          DETRAIN,
          AGE_ON_EVICTION,
          BYPASS);

  static Reading of(Settings settings) {
    return new Reading(
        settings.get(RULE),
        settings.get(FILL_DECREMENTS),
        settings.get(BELOW_ZERO),
        settings.get(PREFETCH_HITS),
        settings.get(WRITEBACK_HITS),
        settings.get(PREFETCH_FILLS),
        settings.get(WRITEBACK_FILLS),
        settings.get(TIE_BREAK),
        settings.get(DETRAIN),
        settings.get(AGE_ON_EVICTION),
        settings.get(BYPASS));
  }

  boolean isSigned() {
    return belowZero == BelowZero.SIGNED;
  }

  boolean hitDecrements(Access access) {
    return access.isDemand()
        || (access.isPrefetch() ? prefetchHitsDecrement : writebackHitsDecrement);
  }

  Fill fill(Access access) {
    if (access.isDemand()) {
      return Fill.EXPECTED;
    }
    return access.isPrefetch() ? prefetchFills : writebackFills;
  }
}
