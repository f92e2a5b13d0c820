package llcsim.policy.mpppb;

import java.util.stream.IntStream;
import llcsim.api.parts.SaturatingCounters;
import llcsim.api.policy.Access;

/** The multiperspective predictor: a table of weights for each feature. A high sum means dead. */
final class Predictor {
  static final int MIN_CONFIDENCE = -256;
  static final int MAX_CONFIDENCE = 255;

  private static final int OFFSET_MASK = 63;

  private final Feature[] features;
  private final SaturatingCounters weights;
  private final boolean[] lastMiss;

  /**
   * For each core, what the features read: each source at its slot, then the recent PCs, newest
   * first.
   */
  private final long[][] inputsOfCores;

  /** The weights that the last prediction summed. */
  private final int[] indices;

  Predictor(Tuning tuning, int sets, int cores) {
    features = tuning.features().toArray(Feature[]::new);
    int limit = 1 << (tuning.weightBits() - 1);
    weights = new SaturatingCounters(features.length << Feature.INDEX_BITS, -limit, limit - 1, 1);
    lastMiss = new boolean[sets];
    inputsOfCores = new long[cores][Feature.RECENT_PCS + Feature.MAX_AGE];
    indices = new int[features.length];
  }

  static long storageBits(Tuning tuning, long sets, int cores) {
    long weights = tuning.features().stream().mapToLong(Feature::tableEntries).sum();
    return weights * tuning.weightBits() + sets + (long) cores * Feature.MAX_AGE * Long.SIZE;
  }

  /** The confidence that the access's block is dead. */
  int predict(Access access, long pc, boolean burst, boolean insert) {
    long[] inputs = inputsOfCores[access.core()];
    inputs[Feature.Source.PC.slot()] = pc;
    inputs[Feature.Source.ADDR.slot()] = access.address() & ~OFFSET_MASK;
    inputs[Feature.Source.OFFSET.slot()] = access.address() & OFFSET_MASK;
    inputs[Feature.Source.BURST.slot()] = burst ? 1 : 0;
    inputs[Feature.Source.INSERT.slot()] = insert ? 1 : 0;
    inputs[Feature.Source.LASTMISS.slot()] = lastMiss[access.set()] ? 1 : 0;
    int salts = Feature.salts(pc, access.isPrefetch());
    int sum = 0;
    for (int i = 0; i < features.length; i++) {
      indices[i] = i << Feature.INDEX_BITS | features[i].index(inputs, salts);
      sum += weights.get(indices[i]);
    }
    return Math.max(MIN_CONFIDENCE, Math.min(MAX_CONFIDENCE, sum));
  }

  /** Copies the last prediction's indices, to train them when its outcome is known. */
  void saveIndices(int[] saved) {
    System.arraycopy(indices, 0, saved, 0, indices.length);
  }

  /** The indices of a prediction that was never made: the first of each table. */
  int[] initialIndices() {
    return IntStream.range(0, features.length).map(i -> i << Feature.INDEX_BITS).toArray();
  }

  /** A block was reused at this rank: live, to every feature that looks deeper. */
  void trainLive(int[] saved, int rank) {
    for (int i = 0; i < features.length; i++) {
      if (features[i].depth() > rank) {
        weights.decrement(saved[i]);
      }
    }
  }

  /** A block sank to this rank: dead, to every feature of just that depth. */
  void trainDead(int[] saved, int rank) {
    for (int i = 0; i < features.length; i++) {
      if (features[i].depth() == rank) {
        weights.increment(saved[i]);
      }
    }
  }

  /** Adds an access to the history that later features see. */
  void remember(Access access, long pc, boolean miss) {
    long[] inputs = inputsOfCores[access.core()];
    System.arraycopy(
        inputs, Feature.RECENT_PCS, inputs, Feature.RECENT_PCS + 1, Feature.MAX_AGE - 1);
    inputs[Feature.RECENT_PCS] = pc;
    lastMiss[access.set()] = miss;
  }
}
