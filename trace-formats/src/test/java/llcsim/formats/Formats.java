package llcsim.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import llcsim.api.Parameter;
import llcsim.api.Settings;
import llcsim.api.trace.Instruction;
import llcsim.api.trace.InstructionReader;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/** Detects and reads bytes as the host does. */
final class Formats {
  static final Settings DEFAULTS =
      new Settings() {
        @Override
        public <T> T get(Parameter<T> parameter) {
          return parameter.parse(parameter.defaultText());
        }
      };

  private static final List<TraceFormat> ALL =
      List.of(
          new ChampSimFormat(),
          new CloudSuiteFormat(),
          new Dpc2Format(),
          new DrMemtraceFormat(),
          new LackeyFormat(),
          new PinatraceFormat(),
          new DinFormat(),
          new XdinFormat(),
          new LlcStreamFormat(),
          new LlcCsvFormat());

  private Formats() {}

  static byte[] text(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static List<TraceFormat> claims(String fileName, byte[] bytes) {
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, 1 << 16));
    return ALL.stream().filter(format -> format.recognises(fileName, head)).toList();
  }

  static TraceReader open(byte[] bytes) throws IOException {
    List<TraceFormat> claims = claims("trace", bytes);
    assertThat(claims).hasSize(1);
    return claims.get(0).open(new ByteArrayInputStream(bytes), DEFAULTS);
  }

  /** Each instruction as its address, then operands such as {@code r6 w3 L7ff0 S10 taken}. */
  static List<String> instructions(TraceReader reader) throws IOException {
    List<String> all = new ArrayList<>();
    Instruction read = new Instruction();
    while (((InstructionReader) reader).next(read)) {
      StringJoiner words = new StringJoiner(" ").add(Long.toHexString(read.pc()));
      IntStream.range(0, read.sourceCount()).forEach(i -> words.add("r" + read.source(i)));
      IntStream.range(0, read.destinationCount())
          .forEach(i -> words.add("w" + read.destination(i)));
      IntStream.range(0, read.loadCount()).forEach(i -> words.add("L%x".formatted(read.load(i))));
      IntStream.range(0, read.storeCount()).forEach(i -> words.add("S%x".formatted(read.store(i))));
      if (read.isBranch()) {
        words.add(read.isTaken() ? "taken" : "untaken");
      }
      all.add(words.toString());
    }
    return all;
  }

  static List<String> instructions(byte[] bytes) throws IOException {
    return instructions(open(bytes));
  }
}
