package llcsim.runner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntFunction;
import llcsim.api.AccessType;

/**
 * The paper's studies, written from their definitions with no thought for speed. It first records
 * every residency and every victim of a run, and answers questions from those records.
 */
final class NaiveStudies {
  /** Hawkeye's only cache-averse PC, for demands. Nothing here trains, as in an unsampled set. */
  static final long AVERSE_PC = 0x500;

  private static final int AVERSE = 7;
  private static final int NEVER = Integer.MAX_VALUE;

  record Access(AccessType type, long pc, long block) {}

  /** Times are places in the stream. A bypass starts and ends at once. */
  private record Residency(long block, int start, int end, int hits) {
    boolean isBypass() {
      return start == end;
    }
  }

  private record Victim(int rank, boolean foundAverse) {}

  private static final class Line {
    long block;
    int filled;
    int touched;
    int hits;
    int rrpv = AVERSE;
  }

  private final List<Access> stream;
  private final String policy;
  private final int ways;
  private final int warmup;
  private final List<Residency> ended = new ArrayList<>();
  private final List<Victim> victims = new ArrayList<>();

  /** The policy is lru, min or hawkeye. */
  NaiveStudies(List<Access> stream, String policy, int sets, int ways, int warmup) {
    this.stream = stream;
    this.policy = policy;
    this.ways = ways;
    this.warmup = warmup;
    Map<Long, List<Line>> cache = new HashMap<>();
    for (int now = 0; now < stream.size(); now++) {
      serve(cache.computeIfAbsent(stream.get(now).block() % sets, set -> new ArrayList<>()), now);
    }
  }

  int victimRequests() {
    return victims.size();
  }

  long withoutAverseLine() {
    return victims.stream().filter(victim -> !victim.foundAverse()).count();
  }

  int[] victimRanks() {
    int[] ranks = new int[ways + 1];
    victims.forEach(victim -> ranks[victim.rank()]++);
    return ranks;
  }

  /** The residencies with an error of 0 to 8 or more, and then those without a prediction. */
  int[] hitErrors(LongUnaryOperator group, boolean bypassIsResidency, int history) {
    List<Residency> all =
        ended.stream().filter(residency -> bypassIsResidency || !residency.isBypass()).toList();
    int[] errors = new int[10];
    for (Residency residency : all.stream().filter(one -> one.end() >= warmup).toList()) {
      List<Residency> earlier =
          all.stream()
              .filter(other -> other.end() <= residency.start() && !other.equals(residency))
              .filter(
                  other -> group.applyAsLong(other.block()) == group.applyAsLong(residency.block()))
              .toList();
      earlier.stream()
          .skip(Math.max(0, earlier.size() - history))
          .mapToInt(Residency::hits)
          .average()
          .ifPresentOrElse(
              mean -> errors[(int) Math.min(8, Math.abs(Math.round(mean) - residency.hits()))]++,
              () -> errors[9]++);
    }
    return errors;
  }

  private void serve(List<Line> set, int now) {
    Access access = stream.get(now);
    for (Line line : set) {
      if (line.block == access.block()) {
        line.hits += access.type().isDemand() ? 1 : 0;
        touch(line, now);
        return;
      }
    }
    Line line;
    if (set.size() < ways) {
      line = new Line();
      set.add(line);
    } else {
      line = candidate(set, now);
      boolean bypass =
          policy.equals("min")
              && access.type() != AccessType.WRITEBACK
              && nextUse(access.block(), now) >= nextUse(line.block, now);
      recordVictim(set, bypass ? access.block() : line.block, now);
      if (bypass) {
        ended.add(new Residency(access.block(), now, now, 0));
        return;
      }
      ended.add(new Residency(line.block, line.filled, now, line.hits));
    }
    fill(set, line, now);
  }

  private Line candidate(List<Line> set, int now) {
    return switch (policy) {
      case "lru" -> firstHighest(set, line -> -line.touched);
      case "min" -> firstHighest(set, line -> nextUse(line.block, now));
      // The first averse line, or else the last of the oldest.
      default ->
          firstHighest(
              set, line -> line.rrpv == AVERSE ? NEVER : line.rrpv * ways + set.indexOf(line));
    };
  }

  private void recordVictim(List<Line> set, long victim, int now) {
    if (now >= warmup) {
      List<Long> candidates = new ArrayList<>(List.of(stream.get(now).block()));
      set.forEach(line -> candidates.add(line.block));
      candidates.removeIf(block -> nextUse(block, now) <= nextUse(victim, now));
      victims.add(
          new Victim(candidates.size(), set.stream().anyMatch(line -> line.rrpv == AVERSE)));
    }
  }

  private void fill(List<Line> set, Line line, int now) {
    line.block = stream.get(now).block();
    line.filled = now;
    line.hits = 0;
    touch(line, now);
    boolean friendly = stream.get(now).type() != AccessType.WRITEBACK && line.rrpv == 0;
    if (friendly && set.stream().noneMatch(other -> other.rrpv == AVERSE - 1)) {
      set.stream()
          .filter(other -> other != line && other.rrpv != AVERSE)
          .forEach(other -> other.rrpv++);
    }
  }

  private void touch(Line line, int now) {
    Access access = stream.get(now);
    line.touched = now;
    if (access.type() != AccessType.WRITEBACK) {
      line.rrpv = access.type().isDemand() && access.pc() == AVERSE_PC ? AVERSE : 0;
    }
  }

  private int nextUse(long block, int now) {
    for (int later = now + 1; later < stream.size(); later++) {
      if (stream.get(later).block() == block) {
        return later;
      }
    }
    return NEVER;
  }

  private static Line firstHighest(List<Line> set, ToIntFunction<Line> value) {
    return set.stream()
        .reduce((best, line) -> value.applyAsInt(line) > value.applyAsInt(best) ? line : best)
        .orElseThrow();
  }
}
