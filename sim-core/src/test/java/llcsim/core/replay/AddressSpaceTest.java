package llcsim.core.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import llcsim.core.Fixtures;
import llcsim.core.machine.CoreSpec;
import org.junit.jupiter.api.Test;

class AddressSpaceTest {
  private static final long ADDRESS = 0x123456789ABL;

  @Test
  void copiesOfALineKeepTheirOffsetButDifferInSetAndLowTag() {
    CoreSpec.Pages pages = Fixtures.machine(16).core().pages();
    long[] copies =
        IntStream.range(0, 16)
            .mapToLong(core -> new AddressSpace(core, pages).map(ADDRESS))
            .toArray();
    assertThat(copies[0]).isEqualTo(ADDRESS);
    assertThat(Arrays.stream(copies).map(address -> address % 4096)).containsOnly(ADDRESS % 4096);
    assertThat(Arrays.stream(copies).map(address -> address / 64 % 8192)).doesNotHaveDuplicates();
    assertThat(Arrays.stream(copies).map(address -> address / 64 / 8192 % 256))
        .doesNotHaveDuplicates();
  }
}
