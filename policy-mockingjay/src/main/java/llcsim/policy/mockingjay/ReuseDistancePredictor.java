package llcsim.policy.mockingjay;

import java.util.Arrays;
import llcsim.api.parts.Bits;
import llcsim.api.parts.Crc;
import llcsim.api.policy.Access;

/** The reuse distance of each PC signature, learned in small steps. */
final class ReuseDistancePredictor {
  static final int UNKNOWN = -1;

  private final MockingjaySpec spec;
  private final int coreBits;
  private final int[] distances;

  ReuseDistancePredictor(MockingjaySpec spec) {
    this.spec = spec;
    coreBits = Math.max(2, Bits.toHold(spec.cores()));
    distances = new int[1 << spec.signatureBits()];
    Arrays.fill(distances, UNKNOWN);
  }

  int signatureOf(Access access, boolean hit) {
    int prefetch = access.isPrefetch() ? 1 : 0;
    long input =
        spec.cores() == 1
            ? access.pc() << 2 | (hit ? 2 : 0) | prefetch
            : (access.pc() << 1 | prefetch) << coreBits | access.core();
    return (int) Crc.hash(input, 3) & (distances.length - 1);
  }

  int distance(int signature) {
    return distances[signature];
  }

  /** A block came back. A quirk: a signature's first sample is not clamped. */
  void train(int signature, int sample) {
    int distance = distances[signature];
    int step = Math.abs(sample - distance) >= spec.trainingGap() ? 1 : 0;
    if (distance == UNKNOWN) {
      distances[signature] = sample;
    } else if (sample > distance) {
      distances[signature] = Math.min(distance + step, spec.infinite());
    } else {
      distances[signature] = distance - step;
    }
  }

  /** A block did not come back in time. */
  void trainScan(int signature) {
    int distance = distances[signature];
    distances[signature] =
        distance == UNKNOWN ? spec.infinite() : Math.min(distance + 1, spec.infinite());
  }
}
