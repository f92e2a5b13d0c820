package llcsim.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Whole experiments of the six default policies, start-up included. */
final class Experiments {
  private static final int POLICIES = 6;
  private static final int MIXES = 100;
  private static final int LONGER = 10;

  private final Bench bench;
  private final List<Path> traces;
  private final List<String> workloads;

  Experiments(Bench bench, List<Path> traces) {
    this.bench = bench;
    this.traces = traces;
    workloads = traces.stream().flatMap(trace -> Stream.of("--trace", trace.toString())).toList();
  }

  void singles(ChampSim peer) throws Exception {
    List<List<Cost>> rounds =
        bench.rounds(
            1,
            List.of(
                () -> bench.time("xz", "-t", "-T1", traces),
                () -> uncached("", workloads, Bench.WINDOW),
                () -> bench.simulate("", workloads, Bench.WINDOW),
                () -> bench.time("xz", "-t", "-T1", traces.get(0)),
                () -> uncached("", "--trace", traces.get(0), Bench.WINDOW)));
    Bench.report("xz -t -T1", "s", rounds, round -> round.get(0).wall());
    Bench.report("first run", "s", rounds, round -> round.get(1).wall());
    Bench.report("first run, processor time", "s", rounds, round -> round.get(1).cpu());
    Bench.report(
        "first run over xz, on the clock",
        "x",
        rounds,
        round -> round.get(1).wall() / round.get(0).wall());
    Bench.report("cached run", "s", rounds, round -> round.get(2).wall());
    Bench.report("cached run, processor time", "s", rounds, round -> round.get(2).cpu());
    Bench.report(
        "cached run over xz, in processor time",
        "x",
        rounds,
        round -> round.get(2).cpu() / round.get(0).cpu());
    Bench.report(
        "first run of one trace over xz, on the clock",
        "x",
        rounds,
        round -> round.get(4).wall() / round.get(3).wall());
    Bench.report(
        "cores busy in that run", "", rounds, round -> round.get(4).cpu() / round.get(4).wall());
    peer.singles()
        .ifPresent(
            seconds -> {
              Bench.report("ChampSim, one policy, processor time", seconds, "s");
              Bench.report(
                  "six of those over the first run, in processor time",
                  "x",
                  rounds,
                  round -> POLICIES * seconds / round.get(1).cpu());
              Bench.report(
                  "six of those over the cached run, in processor time",
                  "x",
                  rounds,
                  round -> POLICIES * seconds / round.get(2).cpu());
            });
  }

  /** Once, as it is long. It needs six traces, which make 126 mixes. */
  void mixes(ChampSim peer) throws Exception {
    Cost cost =
        uncached(
            "-Xmx1g", workloads, Bench.WINDOW, "--set", "cores=4", "--set", "mixes.count=" + MIXES);
    Bench.report(MIXES + " mixes from an empty cache, in a 1 GB heap", cost.wall(), "s");
    Bench.report("processor time", cost.cpu(), "s");
    peer.mix()
        .ifPresent(
            seconds -> {
              Bench.report("ChampSim, one mix and policy, processor time", seconds, "s");
              Bench.report(
                  MIXES * POLICIES + " of those over llcsim, in processor time",
                  MIXES * POLICIES * seconds / cost.cpu(),
                  "x");
            });
  }

  /** The long trace is the first one ten times over; xz files can be joined. */
  void length() throws Exception {
    Path longer = bench.file("longer.champsimtrace.xz");
    try (OutputStream out = Files.newOutputStream(longer)) {
      for (int copy = 0; copy < LONGER; copy++) {
        Files.copy(traces.get(0), out);
      }
    }
    Cost one = uncached("-Xmx128m", "--trace", traces.get(0));
    Cost ten = uncached("-Xmx128m", "--trace", longer);
    Bench.report("a whole trace, checksum included, in a 128 MB heap", one.wall(), "s");
    Bench.report("a trace " + LONGER + " times as long over that", ten.wall() / one.wall(), "x");
  }

  private Cost uncached(String javaOptions, Object... arguments)
      throws IOException, InterruptedException {
    bench.emptyCache();
    return bench.simulate(javaOptions, arguments);
  }
}
