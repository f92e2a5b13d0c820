package llcsim.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import llcsim.core.config.Keys;
import llcsim.core.config.Quantities;
import llcsim.core.machine.Machine;
import llcsim.core.machine.MachineReader;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Catalog;
import llcsim.core.support.BadInputException;
import llcsim.core.trace.TraceFile;
import llcsim.runner.convert.Conversion;
import llcsim.runner.convert.Cut;
import llcsim.runner.convert.Destination;
import llcsim.runner.convert.LlcExport;
import llcsim.runner.experiment.Traces;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description = "Cuts or recompresses a trace, or exports its LLC stream.",
    sortOptions = false)
final class ConvertCommand implements Runnable {

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "IN",
      description = "The trace, or - for standard input.")
  private Path input = Path.of("");

  @CommandLine.Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "The new file, compressed if it ends in .zst, .xz, .gz or .bz2; or - for standard output.")
  private Path output = Path.of("");

  @CommandLine.Parameters(
      index = "2..*",
      paramLabel = "FILE.conf",
      description = "Presets and experiment files, for the machine and window of --llc-stream.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--skip",
      paramLabel = "N",
      description = "Leaves out the first N instructions (or LLC accesses), such as 200M.")
  private @Nullable String skip;

  @Option(names = "--take", paramLabel = "N", description = "Keeps only the next N.")
  private @Nullable String take;

  @Option(
      names = "--compression",
      paramLabel = "NAME",
      description = "raw, gz, xz, zst or bz2, whatever OUT is called.")
  private @Nullable String compression;

  @Option(
      names = "--champsim",
      description = "Writes ChampSim records, several for an instruction with many accesses.")
  private boolean champSim;

  @Option(
      names = "--llc-stream",
      description = "Writes the accesses that reach the LLC, as lines of 'cpu TYPE pc address'.")
  private boolean llcStream;

  @Option(names = "--force", description = "Replaces OUT if it exists.")
  private boolean force;

  @Mixin private ConfigOptions options = new ConfigOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    if (champSim && llcStream) {
      throw new BadInputException("give either --champsim or --llc-stream");
    }
    Cut cut =
        new Cut(
            count("--skip", skip, 0).orElse(0), count("--take", take, 1).orElse(Long.MAX_VALUE));
    Destination destination = new Destination(output, input, compression, force);
    Keys keys = options.over(files).load();
    Catalog catalog = Catalog.load(keys);
    Traces traces = new Traces(keys, catalog);
    Window window = windowFor(Window.read(keys), cut);
    TraceFile trace = traces.open(input, llcStream ? window.end() : cut.end());
    String wrote;
    if (llcStream && trace.isTimed()) {
      trace.records().ifPresent(length -> window.checkFits(trace.name(), length, trace.unit()));
      Machine machine = new MachineReader(keys, catalog).read(1);
      wrote =
          describe(
              LlcExport.write(
                  trace, machine, window, skip == null, traces.scratchFolder(), destination));
      trace.caveats().forEach(this::warn);
    } else {
      wrote =
          convert(trace, llcStream && cut.isWhole() ? new Cut(0, window.end()) : cut, destination);
    }
    (destination.isStandardOutput() ? spec.commandLine().getErr() : spec.commandLine().getOut())
        .println(wrote);
  }

  private String convert(TraceFile trace, Cut cut, Destination destination) {
    Conversion conversion = new Conversion(trace, cut, destination);
    String format = llcStream ? "llc-stream" : champSim ? "champsim" : trace.format().name();
    long written;
    if (format.equals(trace.format().name()) && !llcStream) {
      written = conversion.copy();
      warnIfMisnamed(trace);
    } else {
      written = llcStream ? conversion.toLlcStream() : conversion.toChampSim(this::warn);
      trace.caveats().forEach(this::warn);
    }
    if (take != null && written < cut.take()) {
      warn("the trace ends before --take " + take + " is reached");
    }
    return wrote(written, trace.unit(), format);
  }

  /** OUT's name chooses the compression, which leads users to think that it chooses the format. */
  private void warnIfMisnamed(TraceFile trace) {
    String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
    boolean hasRecords = trace.format().provider().recordSize().isPresent();
    if (name.matches(hasRecords ? ".*\\.(csv|txt|llc)(\\.\\w+)?" : ".*\\.champsim.*")) {
      warn(
          "%s is still in the format %s, whatever its name; to change that, give %s"
              .formatted(
                  output, trace.format().name(), hasRecords ? "--llc-stream" : "--champsim"));
    }
  }

  /** With --skip and --take, what is skipped still warms the private caches. */
  private Window windowFor(Window configured, Cut cut) {
    if (skip == null && take == null) {
      return configured;
    }
    return new Window(
        OptionalLong.of(cut.skip()),
        take == null ? OptionalLong.empty() : OptionalLong.of(cut.take()),
        configured.repeat(),
        configured.markInterval());
  }

  private String describe(LlcExport export) {
    String wrote = wrote(export.accesses(), "accesses", "llc-stream");
    return export.warmup() == 0
        ? wrote
        : wrote
            + "\nAs a whole it gives the LLC counts of the trace with --warmup 0. To leave out the trace's warm-up, run it with --warmup "
            + export.warmup()
            + ".";
  }

  private String wrote(long count, String unit, String format) {
    return "Wrote %s %s to %s (%s).".formatted(Quantities.format(count), unit, output, format);
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("warning: " + warning);
  }

  private static OptionalLong count(String flag, @Nullable String text, long min) {
    OptionalLong count = text == null ? OptionalLong.empty() : Quantities.count(text);
    if (text != null && (count.orElse(-1) < min || count.orElse(-1) > Window.MAX_COUNT)) {
      throw new BadInputException(
          "%s must be a whole number from %s to %s, not '%s'"
              .formatted(flag, min, Quantities.format(Window.MAX_COUNT), text));
    }
    return count;
  }
}
