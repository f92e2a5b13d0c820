package llcsim.core.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import llcsim.api.AccessType;
import llcsim.core.Fixtures;
import llcsim.core.machine.CoreSpec;
import llcsim.core.stream.Origin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random accesses to small, odd private caches, seen from the LLC's side. */
class PrivateCachesTest {
  private static final String[] SMALL = {
    "l1d.size=576", "l1d.ways=3", "l1i.size=256", "l1i.ways=2", "l2.size=2240", "l2.ways=5"
  };
  private static final int BLOCKS = 200;

  private final Set<Long> unsaved = new HashSet<>();
  private final long[] requests = new long[AccessType.values().length];

  private final LlcPort port =
      new LlcPort() {
        @Override
        public void request(AccessType type, Origin origin, long pc, long address, Moment time) {
          requests[type.ordinal()]++;
          if (type == AccessType.WRITEBACK) {
            assertThat(pc).isZero();
            unsaved.remove(address / 64);
          }
        }

        @Override
        public void stall(long cause, long cycle) {}

        @Override
        public void freeze(int cycles) {}

        @Override
        public void mark(long instructions, Moment time) {}
      };

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void noDirtyLineIsLost(int seed) {
    PrivateCaches caches = PrivateCaches.of(Fixtures.machine(1, SMALL).core(), port);
    Random random = new Random(seed);
    for (int round = 0; round < 50; round++) {
      for (int i = 0; i < 100; i++) {
        long block = random.nextInt(BLOCKS);
        AccessType type = random.nextBoolean() ? AccessType.RFO : AccessType.LOAD;
        access(caches.l1d(), type, block);
        if (type == AccessType.RFO) {
          unsaved.add(block);
        }
      }
      assertThat(unsaved).isNotEmpty();
      LongStream.range(1000, 1000 + BLOCKS)
          .forEach(block -> access(caches.l1d(), AccessType.LOAD, block));
      assertThat(unsaved).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachLevelsHitsAndMissesAddUpToWhatTheLevelAboveSent(int seed) {
    PrivateCaches caches = PrivateCaches.of(withoutPrefetchers(), port);
    Random random = new Random(seed);
    for (int i = 0; i < 5000; i++) {
      access(caches.l1d(), AccessType.LOAD, random.nextInt(BLOCKS / 4));
      access(caches.l1i(), AccessType.LOAD, random.nextInt(8));
    }
    assertThat(caches.l1d().hits() + caches.l1d().misses()).isEqualTo(5000);
    assertThat(caches.l1i().hits() + caches.l1i().misses()).isEqualTo(5000);
    assertThat(caches.l2().hits() + caches.l2().misses())
        .isEqualTo(caches.l1d().misses() + caches.l1i().misses());
    assertThat(requests).containsExactly(caches.l2().misses(), 0, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theL1AgreesWithANaiveList(int seed) {
    PrivateCache l1d = PrivateCaches.of(withoutPrefetchers(), port).l1d();
    Map<Long, List<Long>> sets = new HashMap<>();
    Random random = new Random(seed);
    for (int i = 0; i < 5000; i++) {
      // Multiples of a large power of two also collide in the hash table.
      Long block = (long) random.nextInt(20) << (seed == 1 ? 0 : 20);
      List<Long> newestFirst = sets.computeIfAbsent(block % 3, set -> new ArrayList<>());
      assertThat(access(l1d, AccessType.LOAD, block)).isEqualTo(newestFirst.remove(block));
      newestFirst.add(0, block);
      newestFirst.subList(Math.min(3, newestFirst.size()), newestFirst.size()).clear();
    }
  }

  private static CoreSpec withoutPrefetchers() {
    return Fixtures.machine(
            1,
            Stream.concat(Stream.of(SMALL), Stream.of("l1d.prefetcher=none", "l2.prefetcher=none"))
                .toArray(String[]::new))
        .core();
  }

  private static boolean access(PrivateCache cache, AccessType type, long block) {
    return cache.access(type, Origin.L1D, 0x400, block * 64, new Moment());
  }
}
