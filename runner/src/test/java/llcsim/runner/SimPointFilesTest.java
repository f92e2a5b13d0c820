package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import llcsim.core.config.ConfigLoader;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Planner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimPointFilesTest extends CommandLineFixture {
  private static final String MCF =
      "{ simpoints = mcf.simpoints, trace = \"{name}-{interval}B.champsim\" }";

  @BeforeEach
  void writeTraces() throws IOException {
    for (String name : List.of("mcf-184B", "mcf-51B", "470.lbm-0B")) {
      Program.random(1, 100, 10).writeTo(folder.resolve(name + ".champsim"));
    }
  }

  @Test
  void simPointsOwnFilesPairByCluster() throws IOException {
    write("mcf.simpoints", "184 0\n51 2\n");
    write("mcf.weights", "7.5e-01 2\n0.25 0\n");
    Experiment experiment = plan(MCF);
    assertThat(simPointsOf(experiment)).containsExactly("mcf mcf-184B 0.25", "mcf mcf-51B 0.75");
    assertThat(experiment.warnings()).isEmpty();
  }

  @Test
  void aTraceMayBeNamedByItsClusterAndFilesBeSavedOnWindows() throws IOException {
    write("chosen.txt", "\ufeff7\t184\r\n\r\n# the other\r\n 8  51 ");
    Files.writeString(
        folder.resolve("shares.txt"), "\ufeff.5 184\r\n.5 51\r\n", StandardCharsets.UTF_16LE);
    assertThat(
            simPointsOf(
                plan(
                    "{ name = p, simpoints = chosen.txt, weights = shares.txt, trace = \"mcf-{cluster}B.champsim\" }")))
        .containsExactly("p mcf-184B 0.5", "p mcf-51B 0.5");
  }

  @Test
  void aGlobTakesASuiteLaidOutLikeDpc3AndSaysWhatHasNoTrace() throws IOException {
    write("w/mcf/simpoints.out", "184\n9\n51\n");
    write("w/mcf/weights.out", "0.125\n0.5\n0.375\n");
    for (String name : List.of("470.lbm", "gcc")) {
      write("w/" + name + "/simpoints.out", "0\n");
      write("w/" + name + "/weights.out", "1\n");
    }
    Experiment experiment = plan(MCF.replace("mcf.simpoints", "\"w/*/simpoints.out\""));
    assertThat(simPointsOf(experiment))
        .containsExactly("470.lbm 470.lbm-0B 1.0", "mcf mcf-184B 0.25", "mcf mcf-51B 0.75");
    assertThat(String.join("\n", experiment.warnings()))
        .contains(
            "mcf: the SimPoints with a trace have 50.0%",
            "none for interval 9", "has a trace: gcc");
    run(conf("{ simpoints = \"w/*/simpoints.out\", trace = \"mcf-{interval}B.champsim\" }"))
        .expectRefusal("matches the files of 3 programs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      184 0/51 1  | 0.5 0         | has 2 SimPoints, but
      184 0/51 1  | 0.5 0/0.5 2   | mcf.simpoints:2: cluster 1 has no weight
      184 0/51 1  | 0.5 0/-0.5 1  | mcf.weights:2: expected a weight from 0 to 1
      184/51      | 0,5/0,5       | mcf.weights:1: expected a weight
      184/51      | 184/51        | mcf.weights:1: expected a weight
      0.5/0.5     | 184/51        | mcf.simpoints:1: expected an interval's number
      184 0/51    | 0.5 0/0.5 1   | mcf.simpoints:2: expected
      184 0/51 1  | 0.5/0.5       | has a column of clusters
      184 0/51 0  | 0.5 0/0.5 1   | cluster 0 is listed twice
      184/184     | 0.5/0.5       | interval 184 is listed twice
      184         | /             | mcf.weights: the file is empty
      184         | 0             | are all 0
      3           | 1             | mcf-3B.champsim
      """)
  void badFilesAreRefused(String simPoints, String weights, String cause) throws IOException {
    write("mcf.simpoints", simPoints.replace('/', '\n'));
    write("mcf.weights", weights.replace('/', '\n'));
    run(conf(MCF)).expectRefusal(cause);
  }

  @Test
  void missingWeightsAndATraceWithoutANumberAreRefused() throws IOException {
    write("mcf.simpoints", "184 0\n");
    run(conf(MCF)).expectRefusal("mcf.weights: no such file");
    run(conf(MCF.replace("{interval}", "184"))).expectRefusal("trace must say where");
  }

  private static List<String> simPointsOf(Experiment experiment) {
    return experiment.workloads().stream()
        .flatMap(
            workload ->
                workload.simPoints().stream()
                    .map(each -> workload.name() + " " + each.name() + " " + each.weight()))
        .toList();
  }

  private Experiment plan(String workload) throws IOException {
    return Planner.plan(new ConfigLoader().addFile(conf(workload)));
  }

  private Path conf(String workload) throws IOException {
    return write("x.conf", "policy = lru, workloads = [" + workload + "]");
  }
}
