package llcsim.formats;

import static llcsim.formats.Formats.instructions;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import llcsim.api.trace.TraceReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFormatsTest {
  private static final int RECORDS = 3000;

  @Test
  void cloudSuiteHasWiderRecordsAndSeparateAddressSpaces() throws IOException {
    ByteBuffer bytes = records(3, 96);
    bytes.put(8, new byte[] {1, 0, 0, 0, 0, 9, 7, 0, 0, 8}).putLong(48, 0x50).putLong(80, 0x60);
    for (int i = 0; i < 3; i++) {
      bytes.putLong(96 * i + 56, 0x40).put(96 * i + 88, new byte[] {5, 5});
    }
    bytes.put(96 + 89, (byte) 4).put(2 * 96 + 88, (byte) 7);
    TraceReader reader = Formats.open(bytes.array());
    assertThat(instructions(reader))
        .containsExactly(
            "400000 r7 r8 w9 L40 L60 S50 untaken", "400004 L1000000000040", "2000000400008 L40");
    assertThat(reader.counts()).containsEntry("address_spaces", 3L);
  }

  @Test
  void dpc2HasNoBranches() throws IOException {
    ByteBuffer bytes =
        records(2, 48).put(8, new byte[] {3, 4, 0, 6}).putLong(16, 0x50).putLong(40, 0x60);
    TraceReader reader = Formats.open(bytes.array());
    assertThat(instructions(reader)).containsExactly("400000 r4 r6 w3 L60 S50", "400004");
    assertThat(reader.caveats()).containsExactly(Caveats.NO_BRANCHES);
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 24, 32, 48, 56, 66, 72, 80, 96, 128, 144, 192, 256, 384, 512, 1112})
  void aForksRecordsAreRefusedInEveryFormat(int size) {
    for (long extra : new long[] {0, 1, -1, 0x7fff_1234_0000L}) {
      for (boolean stores : new boolean[] {true, false}) {
        byte[] fork = fork(size, extra, stores);
        assertThatThrownBy(() -> instructions(fork)).hasMessageContaining(size + "-byte records");
        for (RecordFormat forced : RecordFormat.all()) {
          assertThatThrownBy(() -> instructions(forced.reader(new ByteArrayInputStream(fork))))
              .hasMessageContaining(size + "-byte records");
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"72, 0", "232, 0", "128, 0", "128, 0x7fff12340000"})
  void aChangeOfSizeOnTheWayIsFound(int size, long extra) {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(fork(64, 0, true));
    both.writeBytes(fork(size, extra, true));
    assertThatThrownBy(() -> instructions(both.toByteArray()))
        .hasMessageMatching(
            ".*size changes after 3,0\\d\\d records of 64 bytes, to " + size + ".*");
  }

  @Test
  void aSyntheticTraceNeedsNoLikelyOrderOfInstructions() throws IOException {
    Random random = new Random(1);
    for (IntToLongFunction pc :
        List.<IntToLongFunction>of(
            i -> 0x400000,
            i -> 0x400000L << i % 2,
            i -> 0x400000 + 4 * (i * 7 % 16),
            i -> 1 + i,
            i -> i < 100 ? 0x400000 : 0x400000 + 4 * (i % 15),
            i -> random.nextLong())) {
      ByteBuffer bytes = records(RECORDS, 64);
      IntStream.range(0, RECORDS)
          .forEach(
              i -> bytes.putLong(64 * i, pc.applyAsLong(i)).putLong(64 * i + 32, 0x10000 + 8L * i));
      assertThat(instructions(bytes.array())).hasSize(RECORDS);
    }
  }

  @Test
  void theWrongFormatNamesTheRightOne() {
    byte[] champSim = fork(64, 0, true);
    assertThatThrownBy(
            () -> instructions(new Dpc2Format().reader(new ByteArrayInputStream(champSim))))
        .hasMessageContaining("use --format champsim");
  }

  /** ChampSim's records, cut short or followed by a field. */
  private static byte[] fork(int size, long extra, boolean stores) {
    ByteBuffer bytes = ByteBuffer.allocate(RECORDS * size);
    Random random = new Random(size);
    long pc = 0x400000;
    for (int i = 0; i < RECORDS; i++) {
      pc += random.nextInt(8) == 0 ? random.nextInt(2000) - 1000 : 1 + random.nextInt(7);
      ByteBuffer record = records(1, 2048).putLong(0, pc).put(10, (byte) 3).put(12, (byte) 4);
      if (random.nextInt(3) == 0) {
        record.putLong(
            stores && random.nextBoolean() ? 16 : 32, 0x7ffc_0000_0000L + 8 * random.nextInt(9999));
      }
      for (int at = 64; at < size; at += 64) {
        record.putLong(at, extra);
      }
      bytes.put(record.array(), 0, size);
    }
    return bytes.array();
  }

  private static ByteBuffer records(int count, int size) {
    ByteBuffer bytes = ByteBuffer.allocate(count * size).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, count).forEach(i -> bytes.putLong(i * size, 0x400000 + 4L * i));
    return bytes;
  }
}
