package llcsim.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ForecastTest {
  private static final double NOW = 1000;

  /** One has ended, and two have 20 and 90 seconds to go. Their mean time is 100. */
  private static final List<Forecast> THREE =
      List.of(new Forecast(80, 950), new Forecast(100, 1020), new Forecast(120, 1090));

  @Test
  void aStageEndsWithItsSlowestTask() {
    assertThat(Forecast.secondsLeft(THREE, 3, 2, NOW)).hasValue(90);
    assertThat(Forecast.secondsLeft(THREE, 4, 3, NOW)).hasValue(100);
  }

  @Test
  void waitingTasksShareThePlacesOfTheRunningOnes() {
    assertThat(Forecast.secondsLeft(THREE, 13, 2, NOW)).hasValue((20 + 90 + 10 * 100) / 2.0);
  }

  @Test
  void nothingIsPromisedWithoutGrounds() {
    assertThat(Forecast.secondsLeft(List.of(), 3, 2, NOW)).isEmpty();
    assertThat(Forecast.secondsLeft(THREE, 13, 0, NOW)).isEmpty();
    assertThat(Forecast.secondsLeft(THREE, 3, 1, 2000)).isEmpty();
  }
}
