package llcsim.core.cpu;

import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.SplittableRandom;
import llcsim.api.parts.Bits;
import llcsim.core.machine.CoreSpec;

/**
 * Places each page when it is first touched, in pseudo-random contiguous runs. The placement
 * depends on the seed and the trace alone.
 */
final class PageTable {
  /** Each run lies somewhere in a slot of its own, twice as long as any run. */
  private static final int SLOT_BITS = 11;

  private static final int SLOT_NUMBER_BITS = CoreSpec.Pages.NUMBER_BITS - SLOT_BITS;

  private final SplittableRandom random;
  private final int runLengths;
  private final BitSet usedSlots = new BitSet(1 << SLOT_NUMBER_BITS);

  /** Open addressing: a virtual page plus one, then its frame. */
  private long[] entries = new long[1 << 12];

  private int pages;
  private long nextFrame;
  private int leftInRun;

  @Inject
  PageTable(CoreSpec spec) {
    random = new SplittableRandom(spec.seed());
    runLengths = Bits.toHold(spec.pages().longestRun()) + 1;
  }

  long frameOf(long page) {
    int index = indexOf(entries, page + 1);
    if (entries[index] != 0) {
      return entries[index + 1];
    }
    long frame = place();
    entries[index] = page + 1;
    entries[index + 1] = frame;
    if (++pages > entries.length / 3) {
      grow();
    }
    return frame;
  }

  private long place() {
    if (leftInRun == 0) {
      int slot = usedSlots.nextClearBit(random.nextInt(1 << SLOT_NUMBER_BITS));
      if (slot >> SLOT_NUMBER_BITS != 0) {
        slot = usedSlots.nextClearBit(0);
      }
      usedSlots.set(slot);
      nextFrame = ((long) slot << SLOT_BITS) + random.nextInt(1 << (SLOT_BITS - 1));
      leftInRun = 1 << random.nextInt(runLengths);
    }
    leftInRun--;
    return nextFrame++;
  }

  private void grow() {
    long[] larger = new long[entries.length * 2];
    for (int i = 0; i < entries.length; i += 2) {
      if (entries[i] != 0) {
        System.arraycopy(entries, i, larger, indexOf(larger, entries[i]), 2);
      }
    }
    entries = larger;
  }

  private static int indexOf(long[] table, long key) {
    int mask = table.length - 2;
    int index = (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (table[index] != 0 && table[index] != key) {
      index = (index + 2) & mask;
    }
    return index;
  }
}
