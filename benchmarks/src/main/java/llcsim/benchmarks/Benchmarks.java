package llcsim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "benchmarks/run",
    description = "Prints llcsim's speed as ratios, each taken within this one run.",
    mixinStandardHelpOptions = true,
    sortOptions = false)
final class Benchmarks implements Callable<Integer> {
  private enum Part {
    SINGLES,
    MIXES,
    LOOPS,
    START,
    LENGTH,
    METRICS,
    PLUGINS,
    HEAP
  }

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "TRACE.xz",
      description =
          "ChampSim traces of 45M instructions or more. Parts that need one take the first.")
  private List<Path> traces = new ArrayList<>();

  @Option(
      names = "--champsim",
      paramLabel = "BINARY",
      description = "ChampSim of July 2018, built for one core.")
  private Optional<Path> champSim = Optional.empty();

  @Option(
      names = "--champsim-mix",
      paramLabel = "BINARY",
      description = "The same, built for four cores.")
  private Optional<Path> champSimMix = Optional.empty();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "Any of: ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = List.of(Part.values());

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Rounds of each short measurement. Default: 3.")
  private int rounds = 3;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  command.getErr().println("error: " + e.getMessage());
                  return 1;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws Exception {
    for (Path file :
        Stream.of(traces.stream(), champSim.stream(), champSimMix.stream())
            .flatMap(files -> files)
            .toList()) {
      if (!Files.isRegularFile(file)) {
        throw new IOException(file + ": no such file");
      }
    }
    try (Bench bench = new Bench(rounds)) {
      ChampSim peer =
          ChampSim.measure(
              bench,
              traces,
              champSim.filter(path -> parts.contains(Part.SINGLES)),
              champSimMix.filter(path -> parts.contains(Part.MIXES)));
      Experiments experiments = new Experiments(bench, traces);
      Overheads overheads = new Overheads(bench, traces.get(0));
      for (Part part : parts) {
        System.out.println("\n" + part.name().toLowerCase(Locale.ROOT));
        switch (part) {
          case SINGLES -> experiments.singles(peer);
          case MIXES -> experiments.mixes(peer);
          case LOOPS -> Loops.measure(traces.get(0));
          case START -> overheads.start();
          case LENGTH -> experiments.length();
          case METRICS -> overheads.metrics();
          case PLUGINS -> overheads.plugins();
          case HEAP -> overheads.heap();
        }
      }
    }
    return 0;
  }
}
