package llcsim.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

/**
 * The processor seconds that ChampSim takes for one policy, its xz process included.
 *
 * @param singles on all the traces, one after another
 * @param mix on a mix of the first four
 */
record ChampSim(OptionalDouble singles, OptionalDouble mix) {
  private static final int CORES = 4;

  /** The mix runs beside the singles, as two of llcsim's threads do. */
  static ChampSim measure(
      Bench bench, List<Path> traces, Optional<Path> oneCore, Optional<Path> fourCores)
      throws Exception {
    FutureTask<OptionalDouble> mix =
        new FutureTask<>(
            () ->
                fourCores.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(
                        run(
                                bench,
                                fourCores.get(),
                                IntStream.range(0, CORES)
                                    .mapToObj(core -> traces.get(core % traces.size()))
                                    .toList())
                            .cpu()));
    new Thread(mix).start();
    Cost singles = Cost.NONE;
    for (Path trace : oneCore.isPresent() ? traces : List.<Path>of()) {
      singles = singles.plus(run(bench, oneCore.orElseThrow(), List.of(trace)));
    }
    return new ChampSim(
        oneCore.isPresent() ? OptionalDouble.of(singles.cpu()) : OptionalDouble.empty(), mix.get());
  }

  private static Cost run(Bench bench, Path binary, List<Path> traces)
      throws IOException, InterruptedException {
    System.out.println("Running ChampSim on " + traces.stream().map(Path::getFileName).toList());
    return bench.time(
        binary.toAbsolutePath(),
        "-warmup_instructions",
        "15000000",
        "-simulation_instructions",
        "30000000",
        "-traces",
        traces.stream().map(Path::toAbsolutePath).toList());
  }
}
