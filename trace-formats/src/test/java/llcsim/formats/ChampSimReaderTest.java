package llcsim.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import llcsim.api.trace.Instruction;
import org.junit.jupiter.api.Test;

class ChampSimReaderTest {
  private final Instruction instruction = new Instruction();

  @Test
  void decodesEachFieldAndSkipsEmptySlots() throws IOException {
    ByteBuffer record =
        records(1, 64)
            .put(8, new byte[] {1, 1, 0, 26, (byte) 200, 0, 0, 6})
            .putLong(24, 11)
            .putLong(32, -8)
            .putLong(56, 13);
    ChampSimReader reader = reader(record.array());
    assertThat(reader.next(instruction)).isTrue();
    assertThat(instruction.pc()).isEqualTo(0x400010);
    assertThat(instruction.isBranch() && instruction.isTaken()).isTrue();
    assertThat(IntStream.range(0, instruction.destinationCount()).map(instruction::destination))
        .containsExactly(26);
    assertThat(IntStream.range(0, instruction.sourceCount()).map(instruction::source))
        .containsExactly(200, 6);
    assertThat(IntStream.range(0, instruction.storeCount()).mapToLong(instruction::store))
        .containsExactly(11L);
    assertThat(IntStream.range(0, instruction.loadCount()).mapToLong(instruction::load))
        .containsExactly(-8L, 13L);
    assertThat(reader.next(instruction)).isFalse();
  }

  @Test
  void reportsWhereTheFileIsCut() {
    assertThatThrownBy(() -> readAll(Arrays.copyOf(records(2000, 64).array(), 1500 * 64 + 9)))
        .hasMessage(
            "record 1,501 at byte 96,000: the file is cut: the record has 9 of its 64 bytes");
  }

  @Test
  void reportsACorruptRecord() {
    assertThatThrownBy(() -> readAll(records(2000, 64).put(1500 * 64 + 8, (byte) 77).array()))
        .hasMessageContainingAll("record 1,501", "flags are 77 and 0", "corrupt");
  }

  private void readAll(byte[] bytes) throws IOException {
    ChampSimReader reader = reader(bytes);
    while (reader.next(instruction)) {
      assertThat(instruction.pc()).isPositive();
    }
  }

  private static ChampSimReader reader(byte[] bytes) {
    return new ChampSimReader(new ByteArrayInputStream(bytes), new ChampSimFormat());
  }

  private static ByteBuffer records(int count, int size) {
    ByteBuffer bytes = ByteBuffer.allocate(count * size).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, count).forEach(i -> bytes.putLong(i * size, 0x400010 + 4L * i));
    return bytes;
  }
}
