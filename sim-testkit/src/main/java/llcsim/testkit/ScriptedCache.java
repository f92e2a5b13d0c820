package llcsim.testkit;

import java.util.Arrays;
import llcsim.api.AccessType;
import llcsim.api.policy.CacheContents;
import llcsim.core.llc.Llc;
import llcsim.core.llc.Outcome;

/**
 * The simulator's own LLC, driven one access at a time. Accesses name blocks, not byte addresses.
 */
public final class ScriptedCache {
  private final Llc llc;
  private int core;
  private long pc = 0x400000;

  ScriptedCache(Llc llc) {
    this.llc = llc;
  }

  /** Makes the following accesses come from this instruction. */
  public ScriptedCache pc(long address) {
    pc = address;
    return this;
  }

  /** Makes the following accesses come from this core. */
  public ScriptedCache core(int number) {
    core = number;
    return this;
  }

  public Step load(long block) {
    return access(AccessType.LOAD, block);
  }

  public Step rfo(long block) {
    return access(AccessType.RFO, block);
  }

  public Step prefetch(long block) {
    return access(AccessType.PREFETCH, block);
  }

  public Step writeback(long block) {
    return access(AccessType.WRITEBACK, block);
  }

  /** Loads the blocks in turn, whatever becomes of them. */
  public ScriptedCache loadAll(long... blocks) {
    Arrays.stream(blocks).forEach(this::load);
    return this;
  }

  public Step access(AccessType type, long block) {
    Outcome outcome = llc.access(core, type, pc, block * TestCache.BLOCK_SIZE);
    return new Step(
        llc.lastAccess().toString(), outcome, llc.way(), llc.lastAccess().evictedAddress());
  }

  /** What the cache holds now. */
  public CacheContents contents() {
    return llc.contents();
  }
}
