package llcsim.policy.hawkeye;

/** One sampled set's occupancy vector: how many lines MIN would have kept at each recent access. */
final class OptGen {
  private final int[] occupancy;
  private final int capacity;
  private final int clockPeriod;
  private int now;

  OptGen(HawkeyeSpec spec) {
    occupancy = new int[spec.optgenSlots()];
    capacity = spec.optgenWays();
    clockPeriod = spec.clockPeriod();
  }

  /** The set's clock, which counts its accesses and wraps. */
  int now() {
    return now;
  }

  /** Whether the vector reaches back to this time. */
  boolean reaches(int time) {
    return Math.floorMod(now - time, clockPeriod) <= occupancy.length;
  }

  /**
   * Whether MIN would have kept a line from that time until now; if so, the line takes its place. A
   * quirk: an interval of exactly the vector's length looks empty, and so always fits.
   */
  boolean keep(int since) {
    int first = since % occupancy.length;
    int end = now % occupancy.length;
    for (int slot = first; slot != end; slot = after(slot)) {
      if (occupancy[slot] >= capacity) {
        return false;
      }
    }
    for (int slot = first; slot != end; slot = after(slot)) {
      occupancy[slot]++;
    }
    return true;
  }

  /** Opens this access's slot and moves the clock on. */
  void advance() {
    occupancy[now % occupancy.length] = 0;
    now = (now + 1) % clockPeriod;
  }

  private int after(int slot) {
    return slot + 1 == occupancy.length ? 0 : slot + 1;
  }
}
