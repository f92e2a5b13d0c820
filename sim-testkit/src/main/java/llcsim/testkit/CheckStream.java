package llcsim.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import llcsim.api.AccessType;

/**
 * A million accesses on which the built-in policies' counts and digests are known from their
 * authors' code. It is a test pattern, not a ranking of policies.
 */
public final class CheckStream {
  private static final int ACCESSES = 1_000_000;

  private final int cores;
  private final long sets;
  private int random = 1;
  private long shortLoop;
  private long longLoop;
  private long scan;

  private CheckStream(int cores) {
    this.cores = cores;
    sets = 2048L * cores;
  }

  /** Runs the stream on the CRC-2 LLC for so many cores: 2048 sets each, of 16 ways. */
  public static Totals run(TestCache cache, int cores) {
    return sized(cache, cores).run(script(cores));
  }

  /** Expects exactly these totals from {@link #run}, and this storage within half a percent. */
  public static void expect(
      TestCache cache, int cores, long hits, long bypasses, String digest, double storageKb) {
    Totals totals = run(cache, cores);
    assertEquals(hits, totals.hits(), "hits");
    assertEquals(bypasses, totals.bypasses(), "bypasses");
    assertEquals(digest, totals.digest(), "digest");
    assertEquals(
        storageKb, sized(cache, cores).storageBits() / 8192.0, 0.005 * storageKb, "storage in KB");
  }

  private static TestCache sized(TestCache cache, int cores) {
    return cache.cores(cores).shape(2048 * cores, 16);
  }

  public static Script script(int cores) {
    CheckStream stream = new CheckStream(cores);
    Script script = new Script();
    for (int i = 0; i < ACCESSES; i++) {
      stream.addTo(script, i);
    }
    return script;
  }

  private void addTo(Script script, int i) {
    int a = step() >>> 16;
    long b = Integer.toUnsignedLong(step()) >>> 12;
    int k = a % 16;
    long width = i < 400_000 ? sets : 160;
    Target target = target(k, a, b, width, i / 100_000 % 3 == 2);
    long block =
        sets * (25 * (target.line / width) + 4099L * target.group)
            + 33 * (target.line % width) % sets;
    script.add(
        Math.min(a / 16 % 8, cores - 1),
        target.type,
        4_194_304L + 4933L * k + 70_001L * (a / 128 % 4),
        64 * block + a / 512 % 64);
  }

  private Target target(int k, int a, long b, long width, boolean calm) {
    if (calm && k >= 7 && k <= 11) {
      return new Target(AccessType.LOAD, 4, b % (13 * width));
    }
    return switch (k) {
      case 0, 1, 2 -> new Target(AccessType.LOAD, 0, b % (3 * width));
      case 3 -> new Target(AccessType.RFO, 0, b % (3 * width));
      case 4, 5, 6 -> new Target(AccessType.LOAD, 1, shortLoop++ % (5 * width));
      case 7, 8, 9 -> new Target(AccessType.LOAD, 2, longLoop++ % (20 * width));
      case 10, 11, 12 -> new Target(AccessType.LOAD, 3, scan++);
      case 13 -> new Target(AccessType.PREFETCH, 3, scan + b % 8);
      case 14 -> new Target(AccessType.PREFETCH, 0, b % (4 * width));
      default -> new Target(AccessType.WRITEBACK, 2 * (a / 64 % 2), b % (4 * width));
    };
  }

  private int step() {
    random = 1_664_525 * random + 1_013_904_223;
    return random;
  }

  private record Target(AccessType type, int group, long line) {}
}
