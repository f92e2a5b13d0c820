package llcsim.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import llcsim.core.support.Progress;
import llcsim.runner.execution.Task;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  @Test
  void followsThePaceOfEachKindAndIgnoresWhatWasCached() {
    TimeLeft timeLeft = new TimeLeft(2);
    Task distil = new Task(Task.Kind.DISTIL, "", 1, new Progress());
    List<Task> mixes =
        Stream.generate(() -> new Task(Task.Kind.MIX, "", 4, new Progress())).limit(10).toList();
    timeLeft.queued(distil);
    mixes.forEach(timeLeft::queued);
    timeLeft.ended(distil, Task.Ending.CACHED, 0.1);
    assertThat(timeLeft.seconds(Map.of())).isEmpty();
    timeLeft.ended(mixes.get(0), Task.Ending.DONE, 8);
    mixes.get(1).progress().set(1, 2);
    // 8.5 mixes of 8 seconds are left, for two threads.
    assertThat(timeLeft.seconds(Map.of(mixes.get(1), 4.0))).hasValue(34);
    assertThat(Stream.of(34.0, 720.0, 12_000.0).map(TimeLeft::format))
        .containsExactly("34 s", "12 min", "3 h 20 min");
  }
}
