package llcsim.api.trace;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * One executed instruction. The host reuses it for every instruction. Registers are any numbers
 * from 0 to 255; all that matters is which instructions share one.
 */
public final class Instruction {
  /** How many registers there are. */
  public static final int REGISTERS = 256;

  /** The most sources, destinations, loads or stores that one instruction can have, each. */
  public static final int MAX_OPERANDS = 16;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] sources = new byte[MAX_OPERANDS];
  private final byte[] destinations = new byte[MAX_OPERANDS];
  private final long[] loads = new long[MAX_OPERANDS];
  private final long[] stores = new long[MAX_OPERANDS];
  private long pc;
  private boolean branch;
  private boolean taken;
  private int sourceCount;
  private int destinationCount;
  private int loadCount;
  private int storeCount;

  /** An instruction at address 0 that does nothing. */
  public Instruction() {}

  /** Forgets the last instruction and starts one at this address. */
  public Instruction start(long pc) {
    this.pc = pc;
    branch = false;
    taken = false;
    sourceCount = 0;
    destinationCount = 0;
    loadCount = 0;
    storeCount = 0;
    return this;
  }

  /** Makes it a branch. */
  public Instruction branch(boolean taken) {
    this.branch = true;
    this.taken = taken;
    return this;
  }

  /** Adds a register that it reads. */
  public Instruction addSource(int register) {
    sources[sourceCount++] = (byte) Objects.checkIndex(register, REGISTERS);
    return this;
  }

  /** Adds a register that it writes. */
  public Instruction addDestination(int register) {
    destinations[destinationCount++] = (byte) Objects.checkIndex(register, REGISTERS);
    return this;
  }

  /**
   * Adds the register in each byte of a word, lowest first, as one that it reads. 0 stands for
   * none.
   */
  public Instruction addSources(int registers) {
    sourceCount = append(registers, sources, sourceCount);
    return this;
  }

  /**
   * Adds the register in each byte of a word, lowest first, as one that it writes. 0 stands for
   * none.
   */
  public Instruction addDestinations(int registers) {
    destinationCount = append(registers, destinations, destinationCount);
    return this;
  }

  /** Adds a virtual address that it reads. */
  public Instruction addLoad(long address) {
    loads[loadCount++] = address;
    return this;
  }

  /** Adds a virtual address that it writes. */
  public Instruction addStore(long address) {
    stores[storeCount++] = address;
    return this;
  }

  /** Its virtual address. */
  public long pc() {
    return pc;
  }

  /** Whether it is a branch of any kind. */
  public boolean isBranch() {
    return branch;
  }

  /** Whether it is a branch that was taken. */
  public boolean isTaken() {
    return taken;
  }

  /** How many registers it reads. */
  public int sourceCount() {
    return sourceCount;
  }

  /** A register that it reads. */
  public int source(int index) {
    return sources[index] & 0xFF;
  }

  /** How many registers it writes. */
  public int destinationCount() {
    return destinationCount;
  }

  /** A register that it writes. */
  public int destination(int index) {
    return destinations[index] & 0xFF;
  }

  /** How many addresses it reads. */
  public int loadCount() {
    return loadCount;
  }

  /** An address that it reads. */
  public long load(int index) {
    return loads[index];
  }

  /** How many addresses it writes. */
  public int storeCount() {
    return storeCount;
  }

  /** An address that it writes. */
  public long store(int index) {
    return stores[index];
  }

  /** Returns the new count. */
  private static int append(int registers, byte[] list, int count) {
    int used = (Integer.SIZE + Byte.SIZE - 1 - Integer.numberOfLeadingZeros(registers)) >> 3;
    int nonZero =
        Integer.bitCount((((registers & 0x7F7F7F7F) + 0x7F7F7F7F) | registers) & 0x80808080);
    if (count == 0 && nonZero == used) {
      INTS.set(list, 0, registers);
      return used;
    }
    int end = count;
    for (int rest = registers; rest != 0; rest >>>= Byte.SIZE) {
      if ((rest & 0xFF) != 0) {
        list[end++] = (byte) rest;
      }
    }
    return end;
  }
}
