package llcsim.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import llcsim.core.support.Progress;
import llcsim.runner.execution.Task;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  private final TimeLeft timeLeft = new TimeLeft(2);

  @Test
  void followsThePaceOfEachKindAndIgnoresWhatWasCached() {
    Task distil = queue(Task.Kind.DISTIL, 1, 1).get(0);
    List<Task> mixes = queue(Task.Kind.MIX, 4, 10);
    make(distil, Task.Ending.CACHED, 0, 10);
    assertThat(timeLeft.seconds(10)).isEmpty();
    make(mixes.get(0), Task.Ending.DONE, 10, 18);
    timeLeft.started(mixes.get(1), 18);
    mixes.get(1).progress().set(1, 2);
    // 8.5 mixes of 8 seconds are left, for two threads.
    assertThat(timeLeft.seconds(22)).hasValue(34);
    assertThat(timeLeft.fraction()).isEqualTo(0.15);
    assertThat(Stream.of(34.0, 720.0, 12_000.0).map(TimeLeft::format))
        .containsExactly("34 s", "12 min", "3 h 20 min");
  }

  @Test
  void saysNothingInTheFirstSeconds() {
    make(queue(Task.Kind.SINGLE, 1, 101).get(0), Task.Ending.DONE, 0, 2);
    assertThat(timeLeft.seconds(2)).isEmpty();
    assertThat(timeLeft.seconds(5)).hasValue(100);
  }

  @Test
  void doesNotGuessMixesFromSinglesInTheFirstMinute() {
    queue(Task.Kind.MIX, 4, 10);
    make(queue(Task.Kind.SINGLE, 1, 3).get(0), Task.Ending.DONE, 0, 6);
    assertThat(timeLeft.seconds(6)).isEmpty();
    assertThat(timeLeft.seconds(60)).hasValue(3.0 * (2 + 40 * Task.Kind.MIX.usualCost()));
  }

  @Test
  void aReplayThatWaitedForItsDistillationDoesNotSetThePace() {
    Task distil = queue(Task.Kind.DISTIL, 1, 1).get(0);
    List<Task> replays = queue(Task.Kind.SINGLE, 1, 12);
    timeLeft.started(distil, 0);
    make(replays.get(0), Task.Ending.DONE, 0, 60);
    timeLeft.ended(distil, Task.Ending.DONE, 60);
    make(replays.get(1), Task.Ending.DONE, 60, 63);
    assertThat(timeLeft.seconds(63)).hasValue(15);
  }

  @Test
  void aWarmCacheIsExpectedToStayWarm() {
    make(queue(Task.Kind.DISTIL, 1, 50).get(0), Task.Ending.CACHED, 0, 0);
    make(queue(Task.Kind.SINGLE, 1, 51).get(0), Task.Ending.DONE, 0, 6);
    assertThat(timeLeft.seconds(6)).hasValue(150);
  }

  @Test
  void aLastTaskIsNotSharedAmongTheThreads() {
    Task last = queue(Task.Kind.SINGLE, 1, 1).get(0);
    timeLeft.started(last, 0);
    last.progress().set(1, 4);
    assertThat(timeLeft.seconds(10)).hasValue(30);
  }

  private List<Task> queue(Task.Kind kind, int streams, int count) {
    List<Task> tasks =
        Stream.generate(() -> new Task(kind, "", streams, new Progress())).limit(count).toList();
    tasks.forEach(timeLeft::queued);
    return tasks;
  }

  private void make(Task task, Task.Ending ending, double from, double to) {
    timeLeft.started(task, from);
    timeLeft.ended(task, ending, to);
  }
}
