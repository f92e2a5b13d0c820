package llcsim.core.cpu;

import llcsim.api.AccessType;
import llcsim.core.stream.Origin;

/** All that a core tells the world beyond its L2. */
public interface LlcPort {
  /**
   * Sends a request that reaches the LLC at {@code time}, and moves that to when it is answered.
   */
  void request(AccessType type, Origin origin, long pc, long address, Moment time);

  /**
   * Fetch has reached an instruction. It runs ahead of the scheduler, so it is not delayed by what
   * the front end has waited for from the instruction {@code since} on.
   */
  default void fetch(long instruction, long since) {}

  /** The front end, which goes on at {@code cycle}, cannot do so before this {@link Cause}. */
  void stall(long cause, long cycle);

  /** The whole core stands still. Its own times do not count these cycles. */
  void freeze(int cycles);

  /** So many instructions have retired by this time. */
  void mark(long instructions, Moment time);
}
