package llcsim.core.replay;

import java.util.BitSet;
import llcsim.api.Geometry;
import llcsim.api.parts.SampledSets;
import llcsim.core.stream.Event;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamReader;

/**
 * Maps the sets that a stream touches onto a cache of only so many sets. Blocks that shared a set
 * still do, and no others.
 */
final class SetPacking {
  private final Geometry original;
  private final Geometry packed;
  private final SampledSets touched;
  private final int[] originalSets;

  /** Reads the stream once. */
  SetPacking(RequestStream stream, Geometry original) {
    BitSet sets = new BitSet();
    for (StreamReader events = stream.open(); events.next() != Event.END; ) {
      sets.set(original.setOf(original.blockOf(events.address())));
    }
    this.original = original;
    touched = SampledSets.matching(original.sets(), sets::get);
    originalSets = sets.stream().toArray();
    packed = new Geometry(touched.count(), original.ways(), original.blockSize());
  }

  Geometry geometry() {
    return packed;
  }

  long map(long address) {
    long block = original.blockOf(address);
    long moved = block / original.sets() * packed.sets() + touched.slot(original.setOf(block));
    return moved * packed.blockSize() + (address & (packed.blockSize() - 1));
  }

  /** The address that the stream gave to the block at this packed address. */
  long unmap(long address) {
    long moved = packed.blockOf(address);
    long block = moved / packed.sets() * original.sets() + originalSets[packed.setOf(moved)];
    return block * original.blockSize();
  }
}
