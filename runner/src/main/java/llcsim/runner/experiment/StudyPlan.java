package llcsim.runner.experiment;

import com.typesafe.config.ConfigValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.config.Keys;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.study.Studies;

/** Reads the section {@code studies}: which policies are observed, and which run only for that. */
final class StudyPlan {
  private static final String MIN = "min";

  private final Keys keys;
  private final Catalog catalog;
  private final List<Contender> compared;
  private final List<Contender> ranked;
  private final List<Contender> predicted;
  private final boolean demandMin;
  private final int history;
  private final long regionSize;

  StudyPlan(Keys keys, Catalog catalog, List<Contender> compared) {
    this.keys = keys;
    this.catalog = catalog;
    this.compared = compared;
    ranked = subjects("studies.victim-rank");
    predicted = subjects("studies.hit-counts");
    demandMin = keys.flag("studies.demand-min");
    history = keys.integer("studies.history", 1, Studies.MAX_HISTORY);
    regionSize =
        keys.powerOfTwo("studies.region-size", keys.size("studies.region-size", 4, 1 << 30));
  }

  boolean any() {
    return demandMin || !ranked.isEmpty() || !predicted.isEmpty();
  }

  Studies of(Contender contender) {
    boolean ranks = ranked.contains(contender);
    boolean predicts = predicted.contains(contender);
    return ranks || predicts ? new Studies(ranks, predicts, history, regionSize) : Studies.NONE;
  }

  /** The policies that a study names and the experiment does not compare. */
  List<Contender> others() {
    return Stream.concat(ranked.stream(), predicted.stream())
        .distinct()
        .filter(contender -> !compared.contains(contender))
        .toList();
  }

  /** MIN, set to have the fewest demand misses in the measured window. */
  Optional<Contender> demandMin() {
    return demandMin
        ? Optional.of(
            new Contender(
                catalog
                    .policies()
                    .get(MIN, keys.place("studies.demand-min"))
                    .with("objective", "demand-misses")
                    .with("ignore-warmup", "true"),
                ""))
        : Optional.empty();
  }

  private List<Contender> subjects(String key) {
    List<Contender> subjects = new ArrayList<>();
    for (ConfigValue item : keys.items(key)) {
      for (String name : Keys.names("a policy", item)) {
        if (name.matches("(?i)all|true")) {
          subjects.addAll(compared);
        } else if (!name.matches("(?i)none|false")) {
          Configured<PolicyFactory> policy = catalog.policies().get(name, Keys.place(item));
          subjects.add(new Contender(policy, ""));
          compared.stream()
              .filter(contender -> contender.policy().name().equals(policy.name()))
              .forEach(subjects::add);
        }
      }
    }
    return subjects;
  }
}
