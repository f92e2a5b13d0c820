package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Latencies from first principles: chains in which each instruction waits for the one before. */
class TimingTest extends CommandLineFixture {
  private static final int COUNT = 40_000;
  private static final int IN_L1 = 64;
  private static final int IN_L2 = 1024;
  private static final int IN_LLC = 16_384;

  private static final String SLOW_MEMORY =
      "dram={row-hit-latency=1000, row-miss-latency=1000, transfer-latency=1, banks=64}";

  /** Leaves out what is not being measured: prefetches and TLB misses. */
  private static final List<String> PLAIN =
      set(
          "l1d.prefetcher=none",
          "l2.prefetcher=none",
          "tlb.l2-latency=0",
          "tlb.walk-latency=0",
          "pages.size=16MB");

  @ParameterizedTest
  @CsvSource({"crc2-config1,2,9,13,25,53", "nominal,1,1,4,12,32"})
  void dependentChainsTakeTheListedLatencies(
      String preset, int alu, int store, int l1, int l2, int llc) throws IOException {
    assertThat(cyclesEach(preset, Program.of(COUNT, (p, i) -> p.alu(1, 1))))
        .isCloseTo(alu, within(0.05));
    assertThat(
            cyclesEach(preset, Program.of(COUNT, (p, i) -> p.store(1, Program.DATA + i % 64 * 8))))
        .isCloseTo(store, within(0.05));
    assertThat(cyclesEach(preset, chase(IN_L1))).isCloseTo(l1, within(0.05));
    assertThat(cyclesEach(preset, chase(IN_L2))).isCloseTo(l2, within(0.05));
    assertThat(cyclesEach(preset, chase(IN_LLC))).isCloseTo(llc, within(0.05));
  }

  /** A sequential chain opens a row for one block in 32, which takes 110 cycles more. */
  @ParameterizedTest
  @CsvSource({"crc2-config1,132", "nominal,106.4"})
  void aChainOfRowHitsTakesTheListedLatency(String preset, double expected) throws IOException {
    assertThat(cyclesEach(preset, chase(COUNT))).isCloseTo(expected, within(0.7));
  }

  @ParameterizedTest
  @CsvSource({"crc2-config1,238", "nominal,213"})
  void aChainOfRowMissesAddsTheDifference(String preset, int expected) throws IOException {
    assertThat(
            cyclesEach(
                preset, Program.of(COUNT, (p, i) -> p.load(1, 1, Program.DATA + i * 64L * 2048))))
        .isCloseTo(expected, within(0.1));
  }

  /**
   * Half of all random branches are mispredicted. Each tests the result of the instruction before.
   */
  @ParameterizedTest
  @CsvSource({"crc2-config1,17", "nominal,7"})
  void aMispredictionCostsThePipelinesDepth(String preset, int expected) throws IOException {
    Program pairs = Program.of(COUNT / 2, (p, i) -> p.alu(1, 0).branch(1, i % 4 < 2));
    assertThat(2 * cyclesEach(preset, pairs, "branches={history-bits=1, counter-bits=1}"))
        .isCloseTo(expected, within(0.05));
  }

  @Test
  void independentInstructionsRunAtFullWidthUnlessBranchesAreTaken() throws IOException {
    assertThat(cyclesEach("nominal", Program.of(COUNT, (p, i) -> p.alu(1, 0))))
        .isCloseTo(0.25, within(0.001));
    assertThat(cyclesEach("nominal", Program.of(COUNT / 2, (p, i) -> p.alu(1, 0).branch(0, true))))
        .isCloseTo(0.5, within(0.001));
    assertThat(cyclesEach("nominal", Program.of(COUNT, (p, i) -> p.load(1, 0, Program.DATA))))
        .isCloseTo(1, within(0.001));
  }

  /** With an instant bus and equal rows, a miss holds its L1 MSHR for 8 + 20 + 1000 + 1 cycles. */
  @ParameterizedTest
  @CsvSource({"l1d.mshrs=1,1", "l1d.mshrs=4,4", "l1d.mshrs=8,8", "l2.mshrs=2,2", "llc.mshrs=3,3"})
  void independentMissesOverlapUpToTheMshrCountAndDependentOnesDoNot(String mshrs, int overlap)
      throws IOException {
    String[] slowMemory = {mshrs, SLOW_MEMORY};
    Program independent = Program.of(COUNT, (p, i) -> p.load(1, 0, Program.DATA + 64L * i));
    assertThat(cyclesEach("nominal", independent, slowMemory))
        .isCloseTo(1029.0 / overlap, withinPercentage(3));
    assertThat(cyclesEach("nominal", chase(COUNT), slowMemory)).isCloseTo(1033, within(0.1));
  }

  @Test
  void instructionMissesOverlapUntilAMispredictionStopsFetch() throws IOException {
    Program straight = Program.of(COUNT, (p, i) -> p.at(64L * i).alu(1, 0));
    assertThat(cyclesEach("nominal", straight, SLOW_MEMORY))
        .isCloseTo(1029.0 / 8, withinPercentage(3));
    // Every other guess is wrong, so two misses overlap.
    Random random = new Random(1);
    Program branchy = Program.of(COUNT, (p, i) -> p.at(64L * i).branch(0, random.nextBoolean()));
    assertThat(cyclesEach("nominal", branchy, SLOW_MEMORY))
        .isCloseTo(1035.0 / 2, withinPercentage(3));
  }

  @Test
  void aStreamOfStoreMissesIsHeldBackByTheMshrsToo() throws IOException {
    Program stores = Program.of(COUNT, (p, i) -> p.store(0, Program.DATA + 64L * i));
    assertThat(cyclesEach("nominal", stores, "llc.size-per-core=8MB", SLOW_MEMORY))
        .isCloseTo(1029.0 / 8, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"32,13", "256,22", "4096,122"})
  void tlbMissesAddTheirLatencies(int pages, int expected) throws IOException {
    Program program =
        Program.of(
            COUNT, (p, i) -> p.load(1, 1, Program.DATA + i % pages * 4096L + i % pages % 61 * 64));
    assertThat(
            cyclesEach(
                "crc2-config1",
                program,
                "tlb.l2-latency=9",
                "tlb.walk-latency=100",
                "pages.size=4KB",
                "l1d.size=8MB",
                "l1d.ways=2048"))
        .isCloseTo(expected, within(0.05));
  }

  private static Program chase(int blocks) {
    return Program.of(COUNT, (p, i) -> p.load(1, 1, Program.DATA + 64L * (i % blocks)));
  }

  private double cyclesEach(String preset, Program program, String... settings) throws IOException {
    Reply reply =
        run(
                preset(preset),
                PLAIN,
                set(settings),
                "--trace",
                program.writeTo(folder.resolve("t.trace")),
                "--policy",
                "lru",
                "--warmup",
                COUNT / 2)
            .expectDone();
    return number(reply.rows().get(0), "cycles") / (COUNT / 2);
  }
}
