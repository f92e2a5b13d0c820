package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import llcsim.core.config.ConfigLoader;
import llcsim.core.distil.StreamCache;
import llcsim.core.llc.LlcCounts;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.RunResult;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Planner;
import llcsim.runner.experiment.Run;
import llcsim.runner.store.RunStore;
import org.junit.jupiter.api.Test;

/**
 * The comparisons, on round numbers that are put into the results folder as if they had been
 * simulated.
 */
class WorkedExampleTest extends CommandLineFixture {
  private static final long INSTRUCTIONS = 363_000;

  /**
   * Singles: a speeds up by 2.42 / 2 = 1.21 and b by 1, so the geometric mean is 1.1. The mix under
   * LRU: 1.5 / 3 + 0.5 / 1 = 1. Under SHiP: 3 / 3 + 0.25 / 1 = 1.25, although its IPCs add up to
   * 1.625 times LRU's.
   */
  private static final Map<String, List<Double>> IPCS =
      Map.of(
          "single a lru",
          List.of(2.0),
          "single a ship",
          List.of(2.42),
          "single b lru",
          List.of(1.0),
          "single b ship",
          List.of(1.0),
          "solo a lru",
          List.of(3.0),
          "solo b lru",
          List.of(1.0),
          "mix a+b lru",
          List.of(1.5, 0.5),
          "mix a+b ship",
          List.of(3.0, 0.25));

  @Test
  void speedupsTheirMeanAndWeightedSpeedup() throws IOException {
    Program.random(1, 100, 10).writeTo(folder.resolve("a.champsim"));
    Program.random(2, 100, 10).writeTo(folder.resolve("b.champsim"));
    Path conf =
        write(
            "x.conf",
            "workloads = [a.champsim, b.champsim], mixes.list = [[a, b]], policy = [lru, ship], out = results1, cache = cache");
    Experiment experiment = Planner.plan(new ConfigLoader().addFile(conf));
    RunStore store = new RunStore(experiment, new StreamCache(experiment.cache()));
    for (Run run : experiment.runs()) {
      store.put(
          run.simulations().get(0),
          resultOf(IPCS.get(run.role() + " " + run.workload() + " " + run.policy().name())));
    }
    Reply reply = run(conf).expectDone();
    assertThat(reply.row("a", "ship", 0)).containsEntry("speedup", "1.210000");
    assertThat(reply.row("a+b", "lru", 1)).containsEntry("weighted_speedup", "1.000000");
    assertThat(reply.row("a+b", "ship", 1))
        .containsEntry("weighted_speedup", "1.250000")
        .containsEntry("speedup", "1.250000");
    assertThat(reply.json().at("/summary/1/speedup").doubleValue()).isCloseTo(1.1, within(1e-12));
    assertThat(reply.results().resolve("figures/ranking.csv"))
        .content()
        .contains("10.000000", "25.000000");
  }

  private static RunResult resultOf(List<Double> ipcs) {
    return new RunResult(
        ipcs.stream()
            .map(
                ipc ->
                    CoreResult.of(
                        INSTRUCTIONS,
                        Math.round(INSTRUCTIONS / ipc),
                        new LlcCounts(),
                        0,
                        List.of()))
            .toList(),
        Collections.nCopies(ipcs.size(), new RunResult.Extent(0, INSTRUCTIONS, 0)),
        new RunResult.Occupancy(1, 1, 0, 0),
        OptionalLong.empty(),
        List.of(),
        List.of());
  }
}
