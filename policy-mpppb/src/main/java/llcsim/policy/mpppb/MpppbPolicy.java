package llcsim.policy.mpppb;

import llcsim.api.parts.Bits;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.ReplacementPolicy;

/**
 * Bypass, placement and promotion by the predictor's confidence, with two bypass thresholds
 * duelling.
 *
 * <p>Quirks of the authors' code: a bypass reaches neither the sampler nor the duel, and a
 * prefetch's bypass is decided on the plain PC though training used the salted one.
 */
final class MpppbPolicy implements ReplacementPolicy {
  static final int PSEL_BITS = 11;

  private static final int PSEL_LIMIT = Bits.maxValue(PSEL_BITS - 1);
  private static final long PREFETCH_FILL_SALT = 0xDEADBEEFL;
  private static final long PREFETCH_HIT_SALT = 0xDEADBEF0L;
  private static final long WRITEBACK_SALT = 0x7E57AB1EL;

  private final Tuning tuning;
  private final BasePolicy base;
  private final Predictor predictor;
  private final Sampler sampler;
  private int psel;

  MpppbPolicy(PolicyContext context, Tuning tuning) {
    this.tuning = tuning;
    int sets = context.geometry().sets();
    base = tuning.usesTree() ? new TreePolicy(tuning, sets) : new RripPolicy(tuning, context);
    predictor = new Predictor(tuning, sets, context.cores());
    sampler = new Sampler(tuning, predictor, sets);
  }

  @Override
  public void onHit(Access access, int way) {
    if (access.isPrefetch()) {
      predictor.remember(access, access.pc() ^ PREFETCH_HIT_SALT, /* miss= */ false);
    } else if (access.isDemand()) {
      base.promote(access.set(), way, trainAndPredict(access, access.pc(), way, /* fill= */ false));
    }
  }

  @Override
  public int victim(Access access) {
    int candidate = base.candidate(access.set());
    if (access.isWriteback()) {
      return candidate;
    }
    int confidence = predictor.predict(access, access.pc(), /* burst= */ false, /* insert= */ true);
    int leader = leaderOf(access.set());
    boolean second = leader == 0 ? psel >= 0 : leader < 0;
    return confidence >= (second ? tuning.bypass2() : tuning.bypass1()) ? BYPASS : candidate;
  }

  @Override
  public void onFill(Access access, int way) {
    if (access.isWriteback()) {
      predictor.remember(access, access.pc() ^ WRITEBACK_SALT, /* miss= */ true);
      return;
    }
    psel = Math.max(-PSEL_LIMIT, Math.min(PSEL_LIMIT, psel + leaderOf(access.set())));
    long pc = access.isPrefetch() ? access.pc() ^ PREFETCH_FILL_SALT : access.pc();
    base.place(access.set(), way, trainAndPredict(access, pc, way, /* fill= */ true));
  }

  private int trainAndPredict(Access access, long pc, int way, boolean fill) {
    sampler.observe(access, pc);
    int confidence =
        predictor.predict(access, pc, base.isBurst(access.set(), way, fill), /* insert= */ fill);
    predictor.remember(access, pc, /* miss= */ fill);
    return confidence;
  }

  /** The set's vote when it misses: 1 if it leads threshold 1, -1 if threshold 2, else 0. */
  private int leaderOf(int set) {
    if (set < tuning.leaderSets()) {
      return 1;
    }
    return set < 2 * tuning.leaderSets() ? -1 : 0;
  }
}
