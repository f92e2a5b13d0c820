package llcsim.core.future;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import llcsim.api.AccessType;
import llcsim.api.Geometry;
import llcsim.api.policy.NextUse;
import llcsim.core.llc.Oracle;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamFile;
import llcsim.core.stream.StreamWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NextUsesTest {
  private static final int ACCESSES = 20_000;
  private static final int WARMUP = 5000;

  @TempDir Path folder;

  @Test
  void agreesWithASearchAheadAndLeavesNoFile() throws IOException {
    long[] blocks =
        new Random(1).longs(ACCESSES, 0, 9000).map(i -> i % 2 == 0 ? i : i << 40).toArray();
    StreamWriter writer = new StreamWriter(StreamFile.create(folder.resolve("stream")));
    IntStream.range(0, ACCESSES)
        .forEach(i -> writer.access(0, typeOf(i), 0, blocks[i] * 64 + i % 64));
    try (RequestStream stream = writer.finish("", false, ACCESSES, WARMUP, 0);
        NextUses nextUses = NextUses.of(stream, new Geometry(4, 4, 64), folder)) {
      Oracle future = nextUses.oracle();
      for (int i = 0; i < ACCESSES; i++) {
        future.advance();
        int next = i + 1;
        while (next < ACCESSES && blocks[next] != blocks[i]) {
          next++;
        }
        assertThat(future.distance()).isEqualTo(next == ACCESSES ? NextUse.NEVER : next - i);
        assertThat(future.isMeasured()).isEqualTo(next < ACCESSES && next >= WARMUP);
        assertThat(next == ACCESSES || future.type() == typeOf(next)).isTrue();
      }
    }
    assertThat(folder.toFile().list()).containsExactly("stream");
  }

  private static AccessType typeOf(int access) {
    return AccessType.values()[access % 4];
  }
}
