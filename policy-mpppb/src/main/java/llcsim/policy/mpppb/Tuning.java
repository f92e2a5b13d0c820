package llcsim.policy.mpppb;

import java.util.List;
import java.util.OptionalInt;
import llcsim.api.Parameter;
import llcsim.api.parts.Bits;
import llcsim.api.policy.PolicyContext;

/** MPPPB's constants for one cache; {@link #PARAMETERS} explains them. */
record Tuning(
    boolean usesTree,
    List<Feature> features,
    Placement placement,
    int weightBits,
    int samplerSets,
    int samplerWays,
    int leaderSets,
    int bypass1,
    int bypass2,
    int freeze,
    int dead,
    int trainingLow,
    int trainingHigh) {

  private static final String AUTO = "auto";
  private static final Parameter<OptionalInt> CONFIGURATION =
      Parameter.ofAutoInt(
          "configuration",
          1,
          4,
          "the CRC-2 configuration that gives the other defaults; auto follows the cores and prefetchers");
  private static final Parameter<String> FEATURES =
      Parameter.ofText(
          "features", AUTO, "the predictor's features, such as \"PC0[6,8]x@17 BURSTp@8\"");
  private static final Parameter<String> PLACEMENT =
      Parameter.ofText(
          "placement",
          AUTO,
          "falling confidences with the position from each on, such as \"44:15 35:12 -256:0\"");
  private static final Parameter<Integer> WEIGHT_BITS =
      Parameter.ofInt("weight-bits", 6, 2, 15, "bits in a weight");
  private static final Parameter<OptionalInt> SAMPLER_SETS =
      Parameter.ofAutoInt("sampler-sets", 1, 65_536, "sets that train the predictor");
  private static final Parameter<Integer> SAMPLER_WAYS =
      Parameter.ofInt("sampler-ways", 18, 1, 64, "entries in a sampler set");
  private static final Parameter<OptionalInt> LEADER_SETS =
      Parameter.ofAutoInt(
          "leader-sets",
          0,
          65_536,
          "sets that duel for each bypass threshold; auto is 34, or 1 in 64 below 2048 sets");
  private static final Parameter<OptionalInt> BYPASS_1 =
      threshold("bypass-threshold-1", "one of the duelling confidences from which a miss bypasses");
  private static final Parameter<OptionalInt> BYPASS_2 =
      threshold("bypass-threshold-2", "the other");
  private static final Parameter<OptionalInt> FREEZE =
      threshold("freeze-threshold", "above it, a line keeps its position in the tree");
  private static final Parameter<OptionalInt> DEAD =
      threshold("dead-threshold", "from it on, a prediction counts as dead in training");
  private static final Parameter<OptionalInt> TRAINING_LOW =
      threshold(
          "training-low", "a confidence strictly between this and training-high always trains");
  private static final Parameter<OptionalInt> TRAINING_HIGH =
      threshold("training-high", "the top of that band");

  static final List<Parameter<?>> PARAMETERS =
      List.of(
          CONFIGURATION,
          FEATURES,
          PLACEMENT,
          WEIGHT_BITS,
          SAMPLER_SETS,
          SAMPLER_WAYS,
          LEADER_SETS,
          BYPASS_1,
          BYPASS_2,
          FREEZE,
          DEAD,
          TRAINING_LOW,
          TRAINING_HIGH);

  static Tuning of(PolicyContext context) {
    int sets = context.geometry().sets();
    int index =
        context
                .get(CONFIGURATION)
                .orElse((context.cores() == 1 ? 1 : 3) + (context.prefetching() ? 1 : 0))
            - 1;
    boolean usesTree = index < 2;
    return new Tuning(
        usesTree,
        words(context.get(FEATURES), Configurations.FEATURES.get(index)).stream()
            .map(Feature::parse)
            .toList(),
        new Placement(
            words(context.get(PLACEMENT), Configurations.PLACEMENT.get(index)),
            usesTree ? Mpppb.WAYS - 1 : Bits.maxValue(RripPolicy.RRPV_BITS)),
        context.get(WEIGHT_BITS),
        Math.min(sets, context.get(SAMPLER_SETS).orElse(Configurations.SAMPLER_SETS.get(index))),
        context.get(SAMPLER_WAYS),
        context.get(LEADER_SETS).orElse(sets >= 2048 ? 34 : Math.max(1, sets / 64)),
        context.get(BYPASS_1).orElse(Configurations.BYPASS_1.get(index)),
        context.get(BYPASS_2).orElse(Configurations.BYPASS_2.get(index)),
        context.get(FREEZE).orElse(Configurations.FREEZE.get(index)),
        context.get(DEAD).orElse(Configurations.DEAD.get(index)),
        context.get(TRAINING_LOW).orElse(Configurations.TRAINING_LOW.get(index)),
        context.get(TRAINING_HIGH).orElse(Configurations.TRAINING_HIGH.get(index)));
  }

  private static Parameter<OptionalInt> threshold(String name, String help) {
    return Parameter.ofAutoInt(
        name, Predictor.MIN_CONFIDENCE - 1, Predictor.MAX_CONFIDENCE + 1, help);
  }

  private static List<String> words(String given, String tuned) {
    return List.of((given.equals(AUTO) ? tuned : given).strip().split("\\s+", -1));
  }
}
