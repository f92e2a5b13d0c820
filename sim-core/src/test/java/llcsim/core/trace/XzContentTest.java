package llcsim.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.CorruptedInputException;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The library's encoder computes the CRCs, so it is the independent answer. */
class XzContentTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 9, 93_998, 126_764, 126_765, 126_773, 253_531, 1_000_003})
  void readsBlocksAndStreamsOfAnySizeAndSeesAWrongBitInEachCheck(int size) throws IOException {
    byte[] block = new byte[size];
    Random random = new Random(size);
    random.ints(2000, 0, size).forEach(at -> block[at] = (byte) random.nextInt());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    List<Integer> blockEnds = new ArrayList<>();
    for (int stream = 0; stream < 2; stream++) {
      XZOutputStream out = new XZOutputStream(file, new LZMA2Options(0));
      for (int i = 0; i < 2; i++) {
        out.write(block);
        out.endBlock();
        blockEnds.add(file.size());
      }
      out.finish();
    }
    byte[] content = read(file.toByteArray());
    assertThat(content).hasSize(4 * size);
    assertThat(Arrays.copyOfRange(content, 3 * size, 4 * size)).isEqualTo(block);
    for (int end : blockEnds) {
      byte[] damaged = file.toByteArray();
      damaged[end - 1 - random.nextInt(8)] ^= (byte) (1 << random.nextInt(8));
      assertThatThrownBy(() -> read(damaged))
          .isInstanceOf(CorruptedInputException.class)
          .hasMessageContaining("block " + (blockEnds.indexOf(end) + 1));
    }
  }

  /** Noise is stored as it is, so only the check can show the damage. */
  @Test
  void seesAWrongBitAnywhereInTheData() throws IOException {
    Random random = new Random(1);
    byte[] noise = new byte[600_000];
    random.nextBytes(noise);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (XZOutputStream out = new XZOutputStream(file, new LZMA2Options(0))) {
      out.write(noise);
    }
    for (int at = 40; at < noise.length; at += 20_011) {
      byte[] damaged = file.toByteArray();
      damaged[at] ^= 4;
      assertThatThrownBy(() -> read(damaged)).hasMessageContaining("CRC-64");
    }
  }

  private byte[] read(byte[] file) throws IOException {
    try (InputStream in = new XzContent(Files.write(folder.resolve("t.xz"), file), -1)) {
      return in.readAllBytes();
    }
  }
}
