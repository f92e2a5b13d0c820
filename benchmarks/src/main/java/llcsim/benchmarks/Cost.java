package llcsim.benchmarks;

/** What a command took, in seconds: on the clock, and of processor time in all its threads. */
record Cost(double wall, double cpu) {
  static final Cost NONE = new Cost(0, 0);

  Cost plus(Cost other) {
    return new Cost(wall + other.wall, cpu + other.cpu);
  }
}
