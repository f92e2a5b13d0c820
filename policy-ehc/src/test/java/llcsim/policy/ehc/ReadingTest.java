package llcsim.policy.ehc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import llcsim.api.AccessType;
import llcsim.api.policy.PolicyFactory;
import llcsim.policy.hawkeye.Hawkeye;
import llcsim.testkit.CheckStream;
import llcsim.testkit.Script;
import llcsim.testkit.ScriptedCache;
import llcsim.testkit.Step;
import llcsim.testkit.TestCache;
import llcsim.testkit.Totals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each value of each parameter does. Of 2048 sets, 0 is sampled and 1 and 2 are not. */
class ReadingTest {
  private static final int SETS = 2048;
  private static final long FRIENDLY_PC = 0x400000;
  private static final long OTHER_PC = 0x500000;
  private static final Script CHECK_STREAM = CheckStream.script(1);

  /**
   * Accesses to a set of two ways: Load, Rfo, Prefetch, Writeback, or X for a load by an averse PC,
   * and the block's letter. The last access evicts one block by default and the other with the
   * settings, where - is a bypass. A line's score is EFH - RRPV. After "La Lb" a scores 1 - 1 and b
   * scores 1 - 0, and by default a line that a load has just hit scores 0.
   */
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # a and b tie at 0
          tie-break=last                 | La Lb Lb Lc          | a | b
          # a scores 2 - 1, and b has had both its hits
          expected-hits=2                | La Lb Lb Rb Lc       | a | b
          # c takes the way of a and scores 1, or 0 like b, which it precedes
          expected-hits=0                | La Lb La Lb Wc Ld    | b | c
          fill-decrements=true           | La Lb La Lb Wc Ld    | b | c
          writeback-fills=zero           | La Lb La Lb Wc Ld    | b | c
          writeback-fills=inherited      | La Lb La Lb Wc Ld    | b | c
          prefetch-fills=zero            | La Lb La Lb Wc Ld    | b | b
          prefetch-fills=zero            | La Lb La Pc Lb Ld    | b | c
          prefetch-fills=inherited       | La Lb La Pc Lb Ld    | b | c
          writeback-fills=zero           | La Lb La Pc Lb Ld    | b | b
          # the line that is replaced has had no hit, so its count of 1 is inherited
          prefetch-fills=zero            | La Lb Pc Lb Ld       | b | c
          prefetch-fills=inherited       | La Lb Pc Lb Ld       | b | b
          writeback-fills=zero           | La Lb La Lc Wd Lc Le | c | d
          writeback-fills=inherited      | La Lb La Lc Wd Lc Le | c | c
          # the line in the first way keeps its count of 1, and the other scores 0
          prefetch-hits-decrement=false  | La Lb Pa Lb Lc       | a | b
          writeback-hits-decrement=false | La Lb Pa Lb Lc       | a | a
          writeback-hits-decrement=false | La Lb La Lc Wc Ld    | c | b
          prefetch-hits-decrement=false  | La Lb La Lc Wc Ld    | c | c
          # a second hit leaves 0, 7 or -1
          below-zero=wrap                | La Lb La La Lc       | a | b
          below-zero=signed              | La Lb La La Lc       | a | a
          below-zero=signed              | La Lb Lb Lb Lc       | a | b
          below-zero=wrap                | La Lb Lb Lb Lc       | a | a
          # a signed count of 2 bits stops at -2, where both lines then are
          below-zero=signed efh-bits=2   | La Lb La La La Lb Lb Lb Lb Lc | a | a
          below-zero=signed              | La Lb La La La Lb Lb Lb Lb Lc | a | b
          # evicting a ages b until it is averse
          age-on-eviction=true           | La Lb La Lc Lc Ld    | c | b
          # both are averse, and b has had its hit
          rule=always                    | Xa Xb Xb Lc          | a | b
          # the new block would score 1 - 7 if averse, else 1 - 0; a tie keeps it
          bypass=true                    | La Lb Xc             | a | -
          bypass=true                    | La Lb Lc             | a | a
          bypass=true                    | Xa Lb Xc             | a | a
          bypass=true rule=always        | Xa Lb Xc             | a | a
          # the new block competes with the count that it would really get, against 2 - 1
          bypass=true expected-hits=2 prefetch-fills=zero  | La Lb Pc | a | -
          bypass=true expected-hits=2 writeback-fills=zero | La Lb Wc | a | a
          """)
  void decidesTheVictim(String settings, String accesses, char byDefault, char withSettings) {
    expectVictim(lastStep("", accesses), byDefault);
    expectVictim(lastStep(settings, accesses), withSettings);
  }

  /** Both lines score 0, so the younger one goes, in the last way; Hawkeye would take the older. */
  @ParameterizedTest
  @CsvSource({"evicted, false, true", "oldest, true, false", "none, false, false"})
  void detrainsThePcOf(String detrain, boolean older, boolean younger) {
    long olderPc = OTHER_PC;
    long youngerPc = OTHER_PC + 4;
    ScriptedCache cache = twoWays("tie-break=last detrain=" + detrain);
    cache.pc(olderPc).load(block(0, 'a'));
    cache.pc(youngerPc).load(block(0, 'b'));
    cache.writeback(block(0, 'b')).expectHit();
    cache.writeback(block(0, 'c')).expectEviction(block(0, 'b'));

    expectAverse(cache, 1, olderPc, older);
    expectAverse(cache, 2, youngerPc, younger);
  }

  /**
   * OPTgen sees block 0 get 7 hits in one residency, so its region expects (1 + 1 + 1 + 7) / 4,
   * rounded to 3. If block 1 shares that, it scores 3 - 1 and outlasts b, which scores 1.
   */
  @ParameterizedTest
  @CsvSource({
    "expectation=constant, a",
    "expectation=learned, b",
    "expectation=learned region-bits=7, b",
    "expectation=learned region-bits=6, a",
    "expectation=learned region-bits=18, a",
    "expectation=learned counts-per-region=64, a"
  })
  void learnsTheHitsOfARegion(String settings, char victim) {
    ScriptedCache cache = twoWays(settings).loadAll(new long[8]);
    for (int beyondOptGensReach = 0; beyondOptGensReach < 17; beyondOptGensReach++) {
      cache.load(block(0, 'z'));
    }
    cache.loadAll(0, block(1, 'a'), block(1, 'b'));
    expectVictim(cache.load(block(1, 'c')), victim);
  }

  /** The digests are those of the references for Hawkeye, ehc and ehc-region. */
  @ParameterizedTest
  @CsvSource({
    "expected-hits=0 tie-break=last, 345405d4",
    "fill-decrements=true tie-break=last detrain=oldest, 345405d4",
    "efh-bits=1, 4f460ad8",
    "expectation=learned, 6cb95f45"
  })
  void decidesLikeAReference(String settings, String digest) {
    assertThat(cache(new Ehc(), settings).run(CHECK_STREAM).digest()).isEqualTo(digest);
  }

  @Test
  void expectedHitsIsTheDefaultOfALearnedExpectation() {
    TestCache ehc = cache(new Ehc(), "expectation=learned expected-hits=3");
    TestCache region = cache(new EhcRegion(), "default-hits=3");

    assertThat(ehc.run(CHECK_STREAM).digest())
        .isEqualTo(region.run(CHECK_STREAM).digest())
        .isNotEqualTo("6cb95f45");
    assertThat(ehc.storageBits()).isEqualTo(region.storageBits());
  }

  @Test
  void countsTheVictimsThatHawkeyeWouldNotTake() {
    Script script = new Script();
    // Hawkeye would evict a for c, and then the older line, as EHC does, for d.
    for (char letter : "abbcd".toCharArray()) {
      script.add(0, AccessType.LOAD, FRIENDLY_PC, 64 * block(1, letter));
    }
    Totals totals = cache(new Ehc(), "tie-break=last").shape(SETS, 2).run(script);

    assertThat(totals.statistic("victim_requests")).isEqualTo(2);
    assertThat(totals.statistic("no_averse_victim")).isEqualTo(2);
    assertThat(totals.statistic("victim_differs_from_hawkeye")).isEqualTo(1);
  }

  @Test
  void storesEfhBitsForEachLineBeyondHawkeye() {
    long hawkeye = cache(new Hawkeye(), "").storageBits();

    assertThat(cache(new Ehc(), "").storageBits() - hawkeye).isEqualTo(12 * 8192);
    assertThat(cache(new Ehc(), "efh-bits=1").storageBits() - hawkeye).isEqualTo(4 * 8192);
  }

  @Test
  void saysWhenTheSignTookTheBitThatACountNeeds() {
    assertThatThrownBy(() -> twoWays("expected-hits=4 below-zero=signed"))
        .hasMessageContaining("does not fit efh-bits = 3 with below-zero = signed");
  }

  private static Step lastStep(String settings, String accesses) {
    ScriptedCache cache = twoWays(settings);
    // An eviction from the sampled set detrains this PC, which makes it averse.
    cache.pc(OTHER_PC).loadAll(block(0, 'a'), block(0, 'b'));
    cache.writeback(block(0, 'c'));
    String[] steps = accesses.split(" ");
    for (int i = 0; i < steps.length - 1; i++) {
      play(cache, steps[i]);
    }
    return play(cache, steps[steps.length - 1]);
  }

  private static Step play(ScriptedCache cache, String access) {
    long block = block(1, access.charAt(1));
    cache.pc(access.startsWith("X") ? OTHER_PC : FRIENDLY_PC);
    return switch (access.charAt(0)) {
      case 'R' -> cache.rfo(block);
      case 'P' -> cache.prefetch(block);
      case 'W' -> cache.writeback(block);
      default -> cache.load(block);
    };
  }

  private static void expectVictim(Step step, char letter) {
    if (letter == '-') {
      step.expectBypass();
    } else {
      step.expectEviction(block(1, letter));
    }
  }

  /** The line of an averse PC goes before an older one. */
  private static void expectAverse(ScriptedCache cache, int set, long pc, boolean averse) {
    cache.pc(FRIENDLY_PC).load(block(set, 'a'));
    cache.pc(pc).load(block(set, 'b'));
    cache.load(block(set, 'c')).expectEviction(block(set, averse ? 'b' : 'a'));
  }

  /** Each letter has a 128 KB region of its own. */
  private static long block(int set, char letter) {
    return set + (long) SETS * (letter - 'a');
  }

  private static ScriptedCache twoWays(String settings) {
    return cache(new Ehc(), settings).shape(SETS, 2).start();
  }

  private static TestCache cache(PolicyFactory policy, String settings) {
    TestCache cache = TestCache.of(policy);
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ")) {
      String[] nameAndValue = setting.split("=");
      cache = cache.set(nameAndValue[0], nameAndValue[1]);
    }
    return cache;
  }
}
