package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest extends CommandLineFixture {
  @ParameterizedTest
  @CsvSource({"flow,crc2-config2", "sphinx,crc2-config2", "glpk,crc2-config1", "bzip2,nominal"})
  void replayAgreesWithDirectMode(String sample, String preset) {
    BothModes.of(sample(sample), folder, preset(preset), "1M", "2M").expectAgreement();
  }

  @ParameterizedTest
  @ValueSource(strings = {"crc2-config2", "nominal"})
  void replayAgreesWithDirectModeWhenCodeMissesToo(String preset) throws IOException {
    Random random = new Random(1);
    long[] function = {0};
    Program program =
        Program.of(
            200_000,
            (p, i) -> {
              function[0] = i % 50 == 0 ? 256L * random.nextInt(30_000) : function[0];
              p.at(function[0] + i % 50 * 4);
              switch (i % 25) {
                case 0 -> p.load(1, 0, Program.DATA + 64L * random.nextInt(60_000));
                case 24 -> p.branch(1, random.nextInt(10) != 0);
                default -> p.alu(2 + i % 4, 2 + i % 3);
              }
            });
    BothModes.of(program.writeTo(folder.resolve("t.trace")), folder, preset(preset), "50K", "150K")
        .expectAgreement();
  }

  @Test
  void nothingIsAllocatedPerInstructionOrAccess() throws IOException {
    Path trace = Program.random(1, 500_000, 100_000).writeTo(folder.resolve("t.trace"));
    allocatedBy(trace, "100K");
    assertThat(allocatedBy(trace, "500K") - allocatedBy(trace, "100K")).isLessThan(100_000);
  }

  private long allocatedBy(Path trace, String measure) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    BothModes.of(
        trace, Files.createTempDirectory(folder, "cache"), preset("crc2-config2"), "0", measure);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
