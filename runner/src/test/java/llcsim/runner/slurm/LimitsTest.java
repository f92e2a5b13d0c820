package llcsim.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  /** The first six are the forms that sbatch's manual lists. */
  @ParameterizedTest
  @CsvSource({
    "90,90",
    "10:01,11",
    "2:30:00,150",
    "1-12,2160",
    "1-00:05,1445",
    "2-01:02:03,2943",
    "90min,90",
    "1.5 H,90",
    "2 days,2880",
    "30s,1"
  })
  void timesAreRoundedUpToMinutes(String time, long minutes) {
    assertThat(Limits.minutesOf(time)).hasValue(minutes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "UNLIMITED", "-5", "1:2:3:4", "2 weeks", "99999999999999999999"})
  void otherTextIsNoTime(String text) {
    assertThat(Limits.minutesOf(text)).isEmpty();
  }
}
