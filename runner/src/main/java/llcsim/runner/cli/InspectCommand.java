package llcsim.runner.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import llcsim.api.AccessType;
import llcsim.api.trace.AccessRecord;
import llcsim.api.trace.Instruction;
import llcsim.core.config.Keys;
import llcsim.core.plugin.Catalog;
import llcsim.core.trace.TraceCursor;
import llcsim.core.trace.TraceFile;
import llcsim.runner.experiment.Traces;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "inspect",
    description = "Reads a whole trace, checks it, and counts what it holds.")
final class InspectCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "FILE", description = "The trace.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Prints a JSON object.")
  private boolean json;

  @Mixin private ConfigOptions options = new ConfigOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    Keys keys = options.over(List.of()).load();
    TraceFile trace = new Traces(keys, Catalog.load(keys)).open(file);
    ObjectNode facts = new ObjectMapper().createObjectNode().put("format", trace.format().name());
    try (TraceCursor cursor = trace.read()) {
      if (trace.isTimed()) {
        countInstructions(cursor, facts);
      } else {
        countAccesses(cursor, facts);
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(facts);
    } else {
      facts
          .properties()
          .forEach(fact -> out.println(fact.getKey() + ": " + fact.getValue().asText()));
    }
  }

  private static void countInstructions(TraceCursor cursor, ObjectNode facts) {
    Instruction instruction = new Instruction();
    long records = 0;
    long loads = 0;
    long stores = 0;
    long branches = 0;
    while (cursor.next(instruction)) {
      records++;
      loads += instruction.loadCount();
      stores += instruction.storeCount();
      branches += instruction.isBranch() ? 1 : 0;
    }
    facts
        .put("records", records)
        .put("loads", loads)
        .put("stores", stores)
        .put("branches", branches);
  }

  private static void countAccesses(TraceCursor cursor, ObjectNode facts) {
    AccessRecord access = new AccessRecord();
    long[] byType = new long[AccessType.values().length];
    int cores = 1;
    while (cursor.next(access)) {
      byType[access.type().ordinal()]++;
      cores = Math.max(cores, access.core() + 1);
    }
    facts
        .put("records", Arrays.stream(byType).sum())
        .put("loads", byType[AccessType.LOAD.ordinal()])
        .put("stores", byType[AccessType.RFO.ordinal()])
        .put("prefetches", byType[AccessType.PREFETCH.ordinal()])
        .put("writebacks", byType[AccessType.WRITEBACK.ordinal()])
        .put("cores", cores);
  }
}
