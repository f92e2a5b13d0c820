package llcsim.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import llcsim.api.trace.AccessReader;
import llcsim.api.trace.AccessRecord;
import llcsim.api.trace.MalformedTraceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormatsTest {

  private static final List<String> TWO_LOADS =
      List.of("0 LOAD 4a ffffffffffffffc0", "0 LOAD 0 1e5");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0x4a,0xffffffffffffffc0\n0x0,0x1e5\n",
        "4A,0XFFFFFFFFFFFFFFC0\r\n0,1E5",
        "\ufeffpc,address\r4a , ffffffffffffffc0\r\r0,0001e5\r",
        "sep=;\n\"PC\";\"Address\";\n\"4a\";\"ffffffffffffffc0\";\n;;\n\"0\";\"1e5\";\n",
        "address\tpc\nffffffffffffffc0\t4a\n1e5\t0\n",
        "# a comment\n0 LOAD 4a ffffffffffffffc0  # another\n\n  0\tload  0x0 0x1e5  \n",
        "Program Counter,Memory Address\n// a comment\n4a,ffffffffffffffc0\n0,1e5\n",
        "cpu type address pc\n0 LOAD ffffffffffffffc0 4a\n0 LOAD 1e5 0\n",
        "mem_addr,instr_addr\nffffffffffffffc0,4a\n1e5,0\n",
        "line,PC\nffffffffffffffc0,4a\n1e5,0\n",
        "ip address\n4a ffffffffffffffc0\n0 1e5\n",
        ",pc,address\n0,0x4a,0xffffffffffffffc0\n1,0x0,0x1e5\n",
        "instr_id,opcode,addr,loadPC,hit\n7,mov,ffffffffffffffc0,4a,1\n9,mov,1e5,0,0\n",
        "0 74 18446744073709551552\n1 0 00485\n",
        "cpu,type,pc,address\r\n0,LOAD,4a,ffffffffffffffc0\r\n0,Load,0,1e5\r\n"
      })
  void readsFilesAsTheyAreReallySaved(String text) throws IOException {
    assertThat(read(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(TWO_LOADS);
    assertThat(read(("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE))).isEqualTo(TWO_LOADS);
  }

  @Test
  void readsEveryTypeAndCore() throws IOException {
    List<String> lines = List.of("3 RFO 1 2", "15 PREFETCH 3 4", "0 WRITEBACK 0 5");
    assertThat(read(String.join("\n", lines).getBytes(StandardCharsets.UTF_8))).isEqualTo(lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1,2\\r\\n\\r\\n3,xyz               | line 3: the address 'xyz' is not a hexadecimal number
      1,2\\n3                         | line 2: expected 'pc,address' but found 1 field
      1,2\\n,4                        | line 2: the pc '' is not
      1,2\\n3,1.2E+11                 | line 2: the address '1.2E+11' is not
      1,2\\n3,10000000000000000       | does not fit 64 bits
      1,2,3                          | line 1: expected 'pc,address' but found 3 fields
      10,20\\n30,4\\0                 | line 2: the address
      My own trace\\n1,2              | line 1: expected 'pc,address'
      address,size\\n40,8             | line 1: the header names no pc column
      address,description\\n40,8      | line 1: the header names no pc column
      type,pc,address\\nR,400,1000    | line 2: every row of llc-csv is a load from core 0, so the column 'type'
      pc,addr,n\\n1,2,3\\n1,2         | line 3: expected 'pc,addr,n' but found 2 fields
      pc,address\\n400,1.4E+14        | line 2: the address '1.4E+14' is not
      1,2\\n#DIV/0!,4\\n              | line 2: '#DIV/0!,4' starts with a spreadsheet's error value
      0 STORE 1 2                    | line 1: the type 'STORE' is not LOAD, RFO, PREFETCH or WRITEBACK
      0 LOAD 1 2\\n-1 LOAD 1 2        | line 2: the cpu '-1' is not
      0 LOAD 1 2\\n0 LOAD 1           | line 2: expected 'cpu TYPE pc address' but found 3 fields
      """)
  void namesTheLineAndCause(String text, String expected) {
    assertThatThrownBy(() -> read(text.translateEscapes().getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(MalformedTraceException.class)
        .hasMessageContaining(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pc,addr,hit\\n40,400123,100000 | 0 LOAD 40 400123    | these columns are ignored: hit
      7fff1000,8                    | 0 LOAD 7fff1000 8   | look like address,size
      0x400123 0x7fff1000           | 0 LOAD 400123 7fff1000 |
      """)
  void saysWhatItMayHaveMisread(String text, String first, String caveat) throws IOException {
    AccessReader reader = (AccessReader) Formats.open(Formats.text(text.translateEscapes()));
    assertThat(read(reader)).containsExactly(first);
    assertThat(reader.caveats())
        .hasSize(caveat == null ? 0 : 1)
        .allMatch(sentence -> sentence.endsWith(caveat));
  }

  @Test
  void refusesALaterVersionOfTheStream() {
    assertThatThrownBy(() -> read(Formats.text("# llc-stream version 2\n0 LOAD 1 2\n")))
        .hasMessageContaining("has version 2; this llcsim reads version 1");
  }

  @Test
  void refusesAnEndlessLineAtOnce() throws IOException {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '7';
          }
        };
    AccessReader reader = (AccessReader) new LlcCsvFormat().open(endless, Formats.DEFAULTS);
    assertThatThrownBy(() -> reader.next(new AccessRecord()))
        .hasMessage("line 1: the line is longer than 65,536 characters");
  }

  private static List<String> read(byte[] bytes) throws IOException {
    return read((AccessReader) Formats.open(bytes));
  }

  private static List<String> read(AccessReader reader) throws IOException {
    List<String> lines = new ArrayList<>();
    for (AccessRecord access = new AccessRecord(); reader.next(access); ) {
      lines.add(
          "%d %s %x %x".formatted(access.core(), access.type(), access.pc(), access.address()));
    }
    return lines;
  }
}
