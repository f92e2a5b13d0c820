package llcsim.formats;

import static llcsim.formats.LittleEndian.longAt;

/**
 * Finds the record size of a trace that has no header. Every record starts with its instruction's
 * address, and most instructions lie a few bytes after the one before. So a walk through the file
 * sees mostly such steps only if its stride is the record size.
 */
final class RecordSizes {
  static final int UNKNOWN = 0;

  private static final int SMALLEST = 16;
  private static final int LARGEST = 4096;
  private static final int STEPS = 64;
  private static final int FEWEST_STEPS = 4;
  private static final int LONGEST_INSTRUCTION = 16;
  private static final int NEAR = 4096;

  private final byte[] bytes;

  RecordSizes(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The smallest size that the records between two offsets show, or {@link #UNKNOWN}. */
  int infer(int from, int to) {
    for (int size = SMALLEST; size <= LARGEST; size++) {
      if (sequentialSteps(from, to, size) > 0) {
        return size;
      }
    }
    return UNKNOWN;
  }

  /**
   * Whether the records show a divisor or a multiple of the expected size instead, which can keep
   * every record's fields in line. A trace that shows no size, as a synthetic one may not, passes.
   */
  boolean contradict(int expected, int to) {
    for (int parts = expected / SMALLEST; parts > 1; parts--) {
      if (expected % parts == 0 && sequentialSteps(0, to, expected / parts) > 0) {
        return true;
      }
    }
    // With a multiple, the words between the real addresses are nowhere near them.
    if (nearSteps(Math.min(to, STEPS * expected), expected) > STEPS / 8) {
      return false;
    }
    for (int size = 2 * expected; size <= LARGEST; size += expected) {
      int sequential = sequentialSteps(0, to, size);
      if (sequential > 0 && sequential > 8 * nearSteps(Math.min(to, STEPS * size), expected)) {
        return true;
      }
    }
    return false;
  }

  /** How many of a walk's first steps go on to the next instruction, or 0 unless most do. */
  private int sequentialSteps(int from, int to, int stride) {
    int sequential = 0;
    int others = 0;
    int last = Math.min(to - Long.BYTES, from + STEPS * stride);
    for (int at = from + stride; at <= last && others <= sequential + STEPS / 4; at += stride) {
      long address = longAt(bytes, at);
      long step = address - longAt(bytes, at - stride);
      if (step > 0 && step <= LONGEST_INSTRUCTION && address >= NEAR) {
        sequential++;
      } else if (step != 0 || address == 0) {
        // A repeated string instruction stays in place, and says nothing either way.
        others++;
      }
    }
    return sequential >= FEWEST_STEPS && sequential * 4 > others * 5 ? sequential : 0;
  }

  private int nearSteps(int to, int stride) {
    int near = 0;
    for (int at = stride; at + Long.BYTES <= to; at += stride) {
      long address = longAt(bytes, at);
      long step = address - longAt(bytes, at - stride);
      near += step != 0 && step >= -NEAR && step <= NEAR && address >= NEAR ? 1 : 0;
    }
    return near;
  }
}
