package llcsim.api.policy;

/** A count that a policy publishes. Only llcsim implements this. */
public interface Counter {
  /** Adds to the count. */
  void add(long amount);

  /** Adds one. */
  default void increment() {
    add(1);
  }
}
