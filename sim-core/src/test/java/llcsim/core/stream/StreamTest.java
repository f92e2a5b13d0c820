package llcsim.core.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import llcsim.api.AccessType;
import llcsim.core.support.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamTest {
  private static final int EVENTS = 30_000;

  @TempDir Path folder;

  @Test
  void numbersOfEveryLengthSurviveAcrossChunksAndRewinds() throws IOException {
    try (RequestStream stream = write()) {
      StreamReader reader = stream.open();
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
    write().close();
    Path file = folder.resolve("stream");
    try (RequestStream read = RequestStream.ifIntact(file).orElseThrow()) {
      assertThat(Trailer.of(read.file())).contains(new Trailer("mcf", true, 30, 10, EVENTS, 2));
    }
    byte[] bytes = Files.readAllBytes(file);
    for (int at : new int[] {0, 2, 9, bytes.length / 2, bytes.length - 45}) {
      Files.write(file, Arrays.copyOf(bytes, at));
      assertThat(RequestStream.ifIntact(file)).as("cut at %d", at).isEmpty();
      byte[] changed = bytes.clone();
      changed[at] ^= 1;
      Files.write(file, changed);
      assertThat(RequestStream.ifIntact(file)).as("changed at %d", at).isEmpty();
    }
  }

  @Test
  void aReaderFollowsTheWriterAndOutlivesTheFilesName() throws IOException {
    try (StreamFile file = StreamFile.create(folder.resolve("stream"))) {
      CompletableFuture<Integer> followed = CompletableFuture.supplyAsync(() -> countEvents(file));
      Files.delete(folder.resolve("stream"));
      write(file);
      assertThat(followed.join()).isEqualTo(EVENTS);
    }
  }

  @Test
  void aReaderFailsWhenItsWriterGivesUp() throws IOException {
    StreamFile file = StreamFile.create(folder.resolve("stream"));
    CompletableFuture<Integer> followed = CompletableFuture.supplyAsync(() -> countEvents(file));
    file.close();
    assertThatThrownBy(followed::join).hasCauseInstanceOf(BadInputException.class);
  }

  private static int countEvents(StreamFile file) {
    StreamReader reader = new StreamReader(file);
    int events = 0;
    while (reader.next() != Event.END) {
      events++;
    }
    return events;
  }

  private RequestStream write() throws IOException {
    return write(StreamFile.create(folder.resolve("stream")));
  }

  private static RequestStream write(StreamFile file) {
    StreamWriter writer = new StreamWriter(file);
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
    return writer.finish("mcf", true, 30, 10, 2);
  }

  private static long number(Random random) {
    return random.nextLong() >>> random.nextInt(Long.SIZE);
  }
}
