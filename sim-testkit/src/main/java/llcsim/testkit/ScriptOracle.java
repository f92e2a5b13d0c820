package llcsim.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import llcsim.api.AccessType;
import llcsim.core.llc.Oracle;

/** The future of a script, which is short enough to keep in memory. */
final class ScriptOracle implements Oracle {
  private static final int NONE = -1;

  private final List<Script.Entry> entries;
  private final int[] next;
  private int position = -1;

  ScriptOracle(Script script) {
    entries = script.entries();
    next = new int[entries.size()];
    Map<Long, Integer> later = new HashMap<>();
    for (int i = next.length - 1; i >= 0; i--) {
      next[i] = Objects.requireNonNullElse(later.put(entries.get(i).block(), i), NONE);
    }
  }

  @Override
  public void advance() {
    position++;
  }

  @Override
  public long distance() {
    return next[position] == NONE ? NEVER : next[position] - position;
  }

  @Override
  public AccessType type() {
    return entries.get(Math.max(0, next[position])).type();
  }

  @Override
  public boolean isMeasured() {
    return next[position] != NONE;
  }
}
