package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import llcsim.api.trace.TraceFormat;
import llcsim.core.config.ConfigLoader;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.support.BadInputException;
import llcsim.core.trace.TraceCursor;
import llcsim.core.trace.TraceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Seeded mutations of every format and container either read or are refused as bad input. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TraceFuzzTest extends TraceFixture {
  private static final int ROUNDS = Integer.getInteger("llcsim.fuzz.rounds", 60);
  private static final byte[] TELLING =
      "0x,;: \t\r\n#=-/\"RWILS\0\u007f".getBytes(StandardCharsets.UTF_8);

  private final List<Configured<TraceFormat>> formats =
      Catalog.load(new ConfigLoader().load()).formats().all();

  @Test
  void noMutationCrashesOrHangsAReader() throws IOException {
    Map<String, byte[]> seeds = seeds();
    assertThat(seeds.keySet()).containsAll(formats.stream().map(Configured::name).toList());
    Random random = new Random(1);
    int read = 0;
    for (Map.Entry<String, byte[]> seed : seeds.entrySet()) {
      assertThat(reads(seed.getValue(), formats)).as(seed.getKey()).isTrue();
      for (int round = 0; round < ROUNDS; round++) {
        byte[] mutant = mutate(seed.getValue(), random);
        read += reads(mutant, formats) ? 1 : 0;
        reads(mutant, List.of(formats.get(round % formats.size())));
      }
    }
    assertThat(read).isStrictlyBetween(0, ROUNDS * seeds.size());
  }

  private boolean reads(byte[] bytes, List<Configured<TraceFormat>> candidates) throws IOException {
    Path file = file("mutant", bytes);
    try (TraceCursor cursor = TraceFile.open(file, candidates, candidates.size() == 1).read()) {
      return cursor.skip(Long.MAX_VALUE) > 0;
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage())
          .startsWith(file.toString())
          .doesNotContain("\n", "Exception");
      return false;
    }
  }

  private Map<String, byte[]> seeds() throws IOException {
    Map<String, byte[]> seeds = new TreeMap<>();
    Map.of(
            "din", "2 400\n0 7ff0\n1 7ff4\n5 0\n",
            "xdin", "i 400 4\nr 7ff0 8\nw 0x7ff0 8\nc 0 0\n",
            "lackey", "==7== x\nSB 00000400\nI  00000400,4\n M 00007ff0,8\nhi L 00007ff0,8\n",
            "pinatrace", "#\n0x400570: R 0x601030 8\n0x400574: W (nil)\n",
            "llc-stream", "cpu type pc address\n0 LOAD 400 7ff0\n1 WRITEBACK 0 40\n",
            "llc-csv", "address,pc\n0x7ff0,0x400\n7ff8,404\n",
            "decimal", "0 4195696 140737488355328\n")
        .forEach(
            (name, lines) -> seeds.put(name, lines.repeat(5).getBytes(StandardCharsets.UTF_8)));
    byte[] champSim = Program.random(1, 100, 50).bytes();
    seeds.put("champsim", champSim);
    seeds.put("cloudsuite", records(96, 56));
    seeds.put("dpc2", records(48, 24));
    ByteBuffer entries = ByteBuffer.allocate(12 * 14).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.of(25, 22, 24, 28, 47, 10, 0, 1, 17, 13, 29, 48, 23, 26)
        .forEach(type -> entries.putInt(type == 25 ? type : type | 2 << 16).putLong(4));
    seeds.put("drmemtrace", entries.array());
    for (String extension : List.of("gz", "xz", "bz2", "zst")) {
      seeds.put(extension, compressed(champSim, extension));
    }
    seeds.put("zip", zip(List.of(Map.entry("chunk.0", champSim), Map.entry("chunk.1", champSim))));
    seeds.put(
        "lz4",
        HexFormat.of()
            .parseHex("04224d186440a70e0000004f312c320a040004500a312c320a0000000070e2a8db"));
    // The stream's mark, then a chunk of one literal: its checksum, its lengths and "1,2\n".
    seeds.put(
        "snappy", HexFormat.of().parseHex("ff060000734e61507059" + "000a00005aab3201040c312c320a"));
    return seeds;
  }

  private static byte[] records(int size, int firstLoad) {
    ByteBuffer bytes = ByteBuffer.allocate(100 * size).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, 100)
        .forEach(
            i -> bytes.putLong(i * size, 0x400000 + 4L * i).putLong(i * size + firstLoad, 64L * i));
    return bytes.array();
  }

  private static byte[] mutate(byte[] seed, Random random) {
    byte[] bytes = seed.clone();
    for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
      // Headers, where most decisions are made, get half of the damage.
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 40));
      switch (random.nextInt(5)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
        case 1 -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
        case 2 -> bytes[at] = (byte) random.nextInt();
        case 3 -> bytes = Arrays.copyOf(bytes, at);
        default -> {
          int from = random.nextInt(bytes.length);
          bytes =
              ByteBuffer.allocate(at + bytes.length - from)
                  .put(bytes, 0, at)
                  .put(bytes, from, bytes.length - from)
                  .array();
        }
      }
    }
    return bytes;
  }
}
