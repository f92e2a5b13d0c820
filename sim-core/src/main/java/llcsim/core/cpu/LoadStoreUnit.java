package llcsim.core.cpu;

import jakarta.inject.Inject;
import java.util.Arrays;
import llcsim.api.AccessType;
import llcsim.api.trace.Instruction;
import llcsim.core.machine.CoreSpec;
import llcsim.core.stream.Origin;

/** Executes loads and stores, and forwards data between them. */
final class LoadStoreUnit {
  private static final int STORE_HASH_BITS = 10;

  private final Mmu mmu;
  private final PrivateCache l1d;
  private final ReorderBuffer rob;
  private final MemoryPorts ports;
  private final StoreBuffer storeBuffer;
  private final int pipelineCycles;
  private final int wakeUp;
  private final int scheduledEntries;

  // The latest store to each address, by hash: its address, its instruction and when it executes.
  private final long[] storeAddresses = new long[1 << STORE_HASH_BITS];
  private final long[] storeInstructions = new long[1 << STORE_HASH_BITS];
  private final Moment[] storeData = Moment.array(1 << STORE_HASH_BITS);

  private final long[] physicalStores = new long[Instruction.MAX_OPERANDS];
  private final Moment lastStoreStart = new Moment();
  private final Moment ready = new Moment();
  private final Moment time = new Moment();

  @Inject
  LoadStoreUnit(
      CoreSpec spec,
      Mmu mmu,
      PrivateCaches caches,
      ReorderBuffer rob,
      MemoryPorts ports,
      StoreBuffer storeBuffer) {
    this.mmu = mmu;
    this.rob = rob;
    this.ports = ports;
    this.storeBuffer = storeBuffer;
    l1d = caches.l1d();
    pipelineCycles = spec.overheads().schedule() + spec.overheads().translate();
    wakeUp = spec.overheads().wakeUp();
    scheduledEntries = spec.pipeline().scheduledEntries();
    Arrays.fill(storeInstructions, -scheduledEntries);
  }

  /** Moves {@code done} from when an instruction is ready to when its loads and stores are done. */
  void execute(Instruction instruction, Moment done) {
    ready.set(done);
    for (int i = 0; i != instruction.loadCount(); i++) {
      load(instruction.pc(), instruction.load(i));
      done.waitFor(time);
    }
    for (int i = 0; i != instruction.storeCount(); i++) {
      physicalStores[i] = store(instruction.store(i));
      done.waitFor(time);
    }
  }

  /** Writes the stores of the instruction just executed, moving {@code done} if it must wait. */
  void commit(Instruction instruction, Moment done) {
    for (int i = 0; i != instruction.storeCount(); i++) {
      storeBuffer.commit(instruction.pc(), physicalStores[i], rob.lastFree(), done);
    }
  }

  private void load(long pc, long address) {
    time.set(ready);
    int slot = slotOf(address);
    long producer = storeInstructions[slot];
    if (storeAddresses[slot] == address
        && rob.next() - producer < scheduledEntries
        && rob.freeAt(producer) > ready.cycle()) {
      time.add(1);
      time.waitFor(storeData[slot]);
      return;
    }
    time.add(ports.acquire(time.cycle()) + pipelineCycles);
    l1d.access(AccessType.LOAD, Origin.L1D, pc, mmu.translateData(address, time), time);
    time.add(wakeUp);
  }

  /** Returns the physical address. Stores start in program order. */
  private long store(long address) {
    lastStoreStart.waitFor(ready);
    time.set(lastStoreStart);
    time.add(ports.acquire(time.cycle()) + pipelineCycles + 1);
    long physical = mmu.translateData(address, time);
    int slot = slotOf(address);
    storeAddresses[slot] = address;
    storeInstructions[slot] = rob.next();
    storeData[slot].set(time);
    return physical;
  }

  private static int slotOf(long address) {
    return (int) ((address * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - STORE_HASH_BITS));
  }
}
