package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest extends CommandLineFixture {
  @ParameterizedTest
  @CsvSource({"flow,crc2-config2", "sphinx,crc2-config2", "glpk,crc2-config1", "bzip2,nominal"})
  void replayAgreesWithDirectMode(String sample, String preset) {
    BothModes.of(sample(sample), folder, preset(preset), "1M", "2M").expectAgreement();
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
