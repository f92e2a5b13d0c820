package llcsim.core.metrics;

import java.util.List;
import java.util.Locale;
import llcsim.api.AccessType;
import llcsim.core.llc.LlcCounts;
import llcsim.core.llc.Outcome;

/** What is counted at the LLC, each as a sum of outcomes. */
enum LlcEvent {
  ACCESSES("LLC accesses", Outcome.values()),
  HITS("LLC hits", Outcome.HIT),
  MISSES(
      "LLC misses, bypasses included",
      Outcome.FILL,
      Outcome.REPLACE_CLEAN,
      Outcome.REPLACE_DIRTY,
      Outcome.BYPASS),
  BYPASSES("LLC misses that were not cached", Outcome.BYPASS),
  EVICTIONS("LLC misses that evicted a line", Outcome.REPLACE_CLEAN, Outcome.REPLACE_DIRTY),
  WRITEBACKS("LLC misses that sent a dirty line to memory", Outcome.REPLACE_DIRTY);

  private final String meter = "llc." + name().toLowerCase(Locale.ROOT);
  private final String help;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Outcome> outcomes;

  LlcEvent(String help, Outcome... outcomes) {
    this.help = help;
    this.outcomes = List.of(outcomes);
  }

  String meter() {
    return meter;
  }

  String help() {
    return help;
  }

  long in(LlcCounts counts, AccessType... types) {
    long sum = 0;
    for (AccessType type : types) {
      for (Outcome outcome : outcomes) {
        sum += counts.count(type, outcome);
      }
    }
    return sum;
  }
}
