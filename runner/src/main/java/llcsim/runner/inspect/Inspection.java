package llcsim.runner.inspect;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import llcsim.api.AccessType;
import llcsim.api.trace.AccessRecord;
import llcsim.api.trace.Instruction;
import llcsim.core.machine.CoreSpec;
import llcsim.core.trace.TraceCursor;
import llcsim.core.trace.TraceFile;

/** Reads a whole trace and describes it as a JSON object. */
public final class Inspection {
  private final TraceFile trace;
  private final int blockSize;
  private final int pageSize;
  private final int shown;
  private final Footprint data;
  private final ObjectNode facts = JsonNodeFactory.instance.objectNode();
  private final ArrayNode first = facts.arrayNode();

  private Inspection(TraceFile trace, CoreSpec core, int shown) {
    this.trace = trace;
    this.shown = shown;
    blockSize = core.l1d().geometry().blockSize();
    pageSize = core.pages().size();
    data = new Footprint(blockSize, pageSize);
  }

  /** Takes the sizes of blocks and pages from the core, and shows so many first records. */
  public static ObjectNode of(TraceFile trace, CoreSpec core, int shown) {
    return new Inspection(trace, core, shown).read();
  }

  private ObjectNode read() {
    facts.put("format", trace.format().name());
    try (TraceCursor cursor = trace.read()) {
      if (trace.isTimed()) {
        readInstructions(cursor);
      } else {
        readAccesses(cursor);
      }
      cursor.finish();
      cursor.counts().forEach(facts::put);
      facts.put("unit", trace.unit()).put("compression", trace.compression().title());
      data.describe(facts.putObject("footprint"));
      cursor.caveats().forEach(facts.putArray("caveats")::add);
    }
    return facts.set("first_records", first);
  }

  private void readInstructions(TraceCursor cursor) {
    InstructionMix mix = new InstructionMix(trace.format().name().equals("champsim"));
    Footprint code = new Footprint(blockSize, pageSize);
    for (Instruction instruction = new Instruction(); cursor.next(instruction); ) {
      mix.add(instruction);
      code.touch(instruction.pc());
      for (int i = 0; i < instruction.loadCount(); i++) {
        data.touch(instruction.load(i));
      }
      for (int i = 0; i < instruction.storeCount(); i++) {
        data.touch(instruction.store(i));
      }
      if (first.size() < shown) {
        show(instruction);
      }
    }
    mix.describe(facts);
    code.describe(facts.putObject("code_footprint"));
  }

  private void readAccesses(TraceCursor cursor) {
    long[] byType = new long[AccessType.values().length];
    int cores = 1;
    for (AccessRecord access = new AccessRecord(); cursor.next(access); ) {
      byType[access.type().ordinal()]++;
      cores = Math.max(cores, access.core() + 1);
      data.touch(access.address());
      if (first.size() < shown) {
        first
            .addObject()
            .put("cpu", access.core())
            .put("type", access.type().name())
            .put("pc", hex(access.pc()))
            .put("address", hex(access.address()));
      }
    }
    long accesses = Arrays.stream(byType).sum();
    facts
        .put("records", accesses)
        .put("loads", byType[AccessType.LOAD.ordinal()])
        .put("stores", byType[AccessType.RFO.ordinal()])
        .put("prefetches", byType[AccessType.PREFETCH.ordinal()])
        .put("writebacks", byType[AccessType.WRITEBACK.ordinal()])
        .put("cores", cores)
        .put("length", accesses);
    ObjectNode mix = facts.putObject("mix");
    for (AccessType type : AccessType.values()) {
      mix.put(type.name().toLowerCase(Locale.ROOT), byType[type.ordinal()]);
    }
  }

  private void show(Instruction instruction) {
    ObjectNode record = first.addObject().put("pc", hex(instruction.pc()));
    if (instruction.isBranch()) {
      record.put("branch", instruction.isTaken() ? "taken" : "not taken");
    }
    IntStream.range(0, instruction.sourceCount())
        .map(instruction::source)
        .forEach(record.putArray("reads")::add);
    IntStream.range(0, instruction.destinationCount())
        .map(instruction::destination)
        .forEach(record.putArray("writes")::add);
    addAddresses(record.putArray("loads"), instruction.loadCount(), instruction::load);
    addAddresses(record.putArray("stores"), instruction.storeCount(), instruction::store);
  }

  private static void addAddresses(ArrayNode into, int count, IntToLongFunction address) {
    IntStream.range(0, count).forEach(i -> into.add(hex(address.applyAsLong(i))));
  }

  /** As text, because many JSON readers round a 64-bit number. */
  private static String hex(long address) {
    return "0x" + Long.toHexString(address);
  }
}
