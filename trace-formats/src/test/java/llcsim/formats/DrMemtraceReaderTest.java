package llcsim.formats;

import static llcsim.formats.Formats.instructions;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import llcsim.api.trace.TraceReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrMemtraceReaderTest {
  /** Entries as type, size and value: the header, a version marker, a thread and its process. */
  private static final String START = "25 0 6, 28 12 6, 22 4 70, 24 4 70, ";

  private static final String END = ", 23 4 70, 26 0 0";

  @ParameterizedTest
  @ValueSource(ints = {12, 8})
  void makesInstructionsOfEntries(int entryBytes) throws IOException {
    TraceReader reader =
        Formats.open(
            entries(
                entryBytes,
                START
                    + "47 2 ffff, 10 2 400, 0 8 a0, 3 1 b0, 28 2 5, 1 8 c0, 17 2 0503, 0 8 d0, "
                    + "13 2 40a, 13 2 40c, 10 2 500, 1 1 e0, 29 2 500, 1 1 e1, "
                    + "48 2 502, 49 2 600, 14 5 602, 1 8 f0, 16 1 700"
                    + END));
    assertThat(instructions(reader))
        .containsExactly(
            "400 La0 Sc0",
            "402",
            "405 Ld0",
            "40a untaken",
            "40c taken",
            "500 Se0",
            "500 Se1",
            "502 taken",
            "600 untaken",
            "602 Sf0 taken",
            "700 taken");
    assertThat(reader.counts())
        .containsAllEntriesOf(Map.of("records", 10L, "loads", 2L, "stores", 4L, "prefetches", 1L));
  }

  @Test
  void threadsShareTheirProcesssPages() throws IOException {
    String load = "10 1 400, 0 8 a0";
    assertThat(
            instructions(
                entries(
                    12,
                    START
                        + load
                        + ", 22 4 71, 24 4 70, "
                        + load
                        + ", 22 4 80, 24 4 80, "
                        + load
                        + ", 22 4 71, "
                        + load
                        + END)))
        .containsExactly("400 La0", "400 La0", "1000000000400 L10000000000a0", "400 La0");
  }

  @Test
  void aFilteredTraceGivesEachAccessItsPc() throws IOException {
    TraceReader reader =
        Formats.open(entries(12, START + "10 1 400, 10 0 480, 0 8 a0, 10 0 490, 1 8 b0" + END));
    assertThat(instructions(reader)).containsExactly("400", "480 La0", "490 Sb0");
    assertThat(reader.caveats()).anyMatch(caveat -> caveat.contains("filtered"));
  }

  @Test
  void namesTheEntryAndCause() {
    assertThatThrownBy(() -> instructions(entries(12, START + "10 1 400")))
        .hasMessageContainingAll("entry 6 at byte 60", "cut", "footer");
    assertThatThrownBy(() -> instructions(Arrays.copyOf(entries(12, START + "10 1 400"), 55)))
        .hasMessageContainingAll("entry 5", "7 of its 12 bytes");
    assertThatThrownBy(() -> instructions(entries(12, START + "900 1 400" + END)))
        .hasMessageContaining("unknown type 900");
    byte[] raw =
        HexFormat.of().parseHex("03000000000040c0" + "0700000000000040" + "0700000000000060");
    assertThatThrownBy(() -> instructions(raw)).hasMessageContaining("raw folder");
  }

  private static byte[] entries(int entryBytes, String list) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String entry : list.split(", ", -1)) {
      String[] fields = entry.split(" ", -1);
      ByteBuffer one =
          ByteBuffer.allocate(12)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putShort(Short.parseShort(fields[0]))
              .putShort(Short.parseShort(fields[1]))
              .putLong(Long.parseLong(fields[2], 16));
      bytes.write(one.array(), 0, entryBytes);
    }
    return bytes.toByteArray();
  }
}
