package llcsim.policy.mpppb;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import llcsim.api.parts.Bits;
import llcsim.api.policy.Access;

/**
 * Simulates LRU on a few sets, and trains the predictor on what becomes of each prediction. A
 * quirk: entries have no valid bit, so the initial ones match tag 0 and train like real ones.
 */
final class Sampler {
  private static final int TAG_BITS = 16;
  private static final int CONFIDENCE_BITS = 9;
  private static final int SCATTER = 1237;

  /** The authors' bit matrices that scatter the sets of their two cache sizes. */
  private static final Map<Integer, List<Integer>> PARITY_MASKS =
      Map.of(
          2048,
              List.of(0x37F, 0x431, 0x71D, 0x25C, 0x719, 0x4D5, 0x4B6, 0x2CA, 0x26D, 0x64F, 0x46D),
          8192,
              List.of(
                  0x5C5, 0xCC5, 0xB6B, 0x1BC5, 0x8B, 0x1782, 0x190, 0x15DD, 0x1AF8, 0x75E, 0x4A1,
                  0xB4B, 0x1196));

  private final Tuning tuning;
  private final Predictor predictor;
  private final int sets;

  /** Each cache set's number; it is sampled if there is a sampler set of that number. */
  private final int[] numbers;

  private final Entry[][] samplerSets;

  Sampler(Tuning tuning, Predictor predictor, int sets) {
    this.tuning = tuning;
    this.predictor = predictor;
    this.sets = sets;
    numbers = IntStream.range(0, sets).map(set -> numberOf(set, sets)).toArray();
    samplerSets = new Entry[tuning.samplerSets()][tuning.samplerWays()];
    for (Entry[] entries : samplerSets) {
      Arrays.setAll(entries, rank -> new Entry(rank, predictor.initialIndices()));
    }
  }

  static long storageBits(Tuning tuning) {
    // The authors budget 4 bits for a rank among 18.
    long rankBits = Bits.toHold(Integer.highestOneBit(tuning.samplerWays()));
    long entry =
        TAG_BITS
            + CONFIDENCE_BITS
            + rankBits
            + tuning.features().stream().mapToLong(Feature::savedBits).sum();
    return entry * tuning.samplerSets() * tuning.samplerWays();
  }

  void observe(Access access, long pc) {
    int number = numbers[access.set()];
    if (number >= samplerSets.length) {
      return;
    }
    Entry[] entries = samplerSets[number];
    int tag = (int) (access.block() / sets) & Bits.maxValue(TAG_BITS);
    Entry taken = matchOrLeastRecent(entries, tag);
    boolean reused = taken.tag == tag;
    int rank = taken.rank;
    if (reused && (taken.confidence >= tuning.dead() || isUnsure(taken))) {
      predictor.trainLive(taken.indices, rank);
    }
    for (Entry entry : entries) {
      if (entry.rank < rank) {
        entry.rank++;
        if (entry.confidence < tuning.dead() || isUnsure(entry)) {
          predictor.trainDead(entry.indices, entry.rank);
        }
      }
    }
    taken.rank = 0;
    taken.tag = tag;
    taken.confidence = predictor.predict(access, pc, /* burst= */ rank == 0, /* insert= */ !reused);
    predictor.saveIndices(taken.indices);
  }

  private boolean isUnsure(Entry entry) {
    return entry.confidence > tuning.trainingLow() && entry.confidence < tuning.trainingHigh();
  }

  private static Entry matchOrLeastRecent(Entry[] entries, int tag) {
    Entry leastRecent = entries[0];
    for (Entry entry : entries) {
      if (entry.tag == tag) {
        return entry;
      }
      if (entry.rank > leastRecent.rank) {
        leastRecent = entry;
      }
    }
    return leastRecent;
  }

  private static int numberOf(int set, int sets) {
    List<Integer> masks = PARITY_MASKS.get(sets);
    if (masks == null) {
      return (int) ((long) SCATTER * set % sets);
    }
    int number = 0;
    for (int mask : masks) {
      number = number << 1 | (Integer.bitCount(set & mask) & 1);
    }
    return number;
  }

  private static final class Entry {
    final int[] indices;
    int tag;
    int rank;
    int confidence;

    Entry(int rank, int[] indices) {
      this.rank = rank;
      this.indices = indices;
    }
  }
}
