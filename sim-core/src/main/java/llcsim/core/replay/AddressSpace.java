package llcsim.core.replay;

import llcsim.core.machine.CoreSpec;

/**
 * Maps a core's pages one-to-one into a space of its own. It moves the set, bank and low tag bits
 * too, so that two copies of a trace neither share lines nor alias in a sampler. Core 0 stays in
 * place.
 */
final class AddressSpace {
  private final long shift;
  private final long mask;
  private final long base;

  AddressSpace(int core, CoreSpec.Pages pages) {
    int bits = CoreSpec.Pages.NUMBER_BITS + pages.offsetBits();
    // Multiples of an odd number differ in their low bits for all cores.
    shift = (core * 0x9E3779B97F4A7C15L) << pages.offsetBits();
    mask = (1L << bits) - 1;
    base = (long) core << bits;
  }

  long map(long address) {
    return base | ((address + shift) & mask);
  }
}
