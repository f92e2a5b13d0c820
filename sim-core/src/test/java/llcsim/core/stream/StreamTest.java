package llcsim.core.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import llcsim.api.AccessType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamTest {
  private static final int EVENTS = 30_000;

  @TempDir Path folder;

  @Test
  void numbersOfEveryLengthSurviveAcrossChunksAndRewinds() throws IOException {
    try (StreamReader reader = write().open()) {
      for (int pass = 0; pass < 2; pass++) {
        Random random = new Random(1);
        for (int i = 0; i < EVENTS; i++) {
          assertThat(reader.next()).isEqualTo(Event.REQUEST);
          assertThat(
                  new long[] {
                    reader.pc(), reader.address(), reader.time(), reader.dependsOn(), reader.slack()
                  })
              .containsExactly(
                  number(random), number(random), number(random), 1 + i % 999, number(random));
        }
        assertThat(reader.next()).isEqualTo(Event.END);
        reader.rewind();
      }
    }
  }

  @Test
  void aCutOrChangedFileIsNotIntact() throws IOException {
    RequestStream stream = write();
    assertThat(RequestStream.ifIntact(stream.file())).contains(stream);
    byte[] bytes = Files.readAllBytes(stream.file());
    for (int at : new int[] {0, 2, 9, bytes.length / 2, bytes.length - 45}) {
      Files.write(stream.file(), Arrays.copyOf(bytes, at));
      assertThat(RequestStream.ifIntact(stream.file())).as("cut at %d", at).isEmpty();
      byte[] changed = bytes.clone();
      changed[at] ^= 1;
      Files.write(stream.file(), changed);
      assertThat(RequestStream.ifIntact(stream.file())).as("changed at %d", at).isEmpty();
    }
  }

  private RequestStream write() throws IOException {
    try (StreamWriter writer = new StreamWriter(folder.resolve("stream"))) {
      Random random = new Random(1);
      for (int i = 0; i < EVENTS; i++) {
        writer.request(
            AccessType.RFO,
            Origin.L1D,
            number(random),
            number(random),
            number(random),
            1 + i % 999,
            number(random),
            0);
      }
      return writer.finish(true, 30, 10, 2);
    }
  }

  private static long number(Random random) {
    return random.nextLong() >>> random.nextInt(Long.SIZE);
  }
}
