package llcsim.api.trace;

import llcsim.api.AccessType;

/** One LLC access of a trace. The host reuses it for every access. */
public final class AccessRecord {
  private int core;
  private AccessType type = AccessType.LOAD;
  private long pc;
  private long address;

  /** A load of address 0 by core 0. */
  public AccessRecord() {}

  /** Describes an access. */
  public void set(int core, AccessType type, long pc, long address) {
    this.core = core;
    this.type = type;
    this.pc = pc;
    this.address = address;
  }

  /** The core, from 0. */
  public int core() {
    return core;
  }

  /** The kind of access. */
  public AccessType type() {
    return type;
  }

  /** The instruction's address. */
  public long pc() {
    return pc;
  }

  /** The byte address. */
  public long address() {
    return address;
  }
}
