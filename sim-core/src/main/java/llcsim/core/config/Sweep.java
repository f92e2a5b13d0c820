package llcsim.core.config;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Expands the section {@code sweep} into every combination of its lists' items. */
final class Sweep {
  static final int MAX_POINTS = 2000;

  /** They say what to run or where, and are the same for a whole experiment. */
  private static final Set<String> FIXED =
      Set.of(
          "format-version",
          "workloads",
          "policy",
          "variants",
          "plugins",
          "sweep",
          "out",
          "cache",
          "cache-limit",
          "jobs",
          "max-runs",
          "executor",
          "slurm");

  private static final String CASE_NAME = "name";

  private final ConfigLoader loader;
  private final Keys base;

  /** For each axis, the settings of each of its items. */
  private final Map<String, Map<String, Config>> axes = new LinkedHashMap<>();

  Sweep(ConfigLoader loader) {
    this.loader = loader;
    base = loader.load();
  }

  /** {@code sweep = none} drops the sweep of the files before it. */
  static boolean isNone(ConfigValue section) {
    return section.unwrapped().equals("none");
  }

  List<SweepPoint> points() {
    ConfigValue section = requireNonNull(base.root().get("sweep"));
    if (!isNone(section)) {
      collect(List.of("sweep"), section);
    }
    if (axes.isEmpty()) {
      return List.of(new SweepPoint(Map.of(), base));
    }
    BigInteger count =
        axes.values().stream()
            .map(items -> BigInteger.valueOf(items.size()))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    if (count.compareTo(BigInteger.valueOf(MAX_POINTS)) > 0) {
      throw base.error(
          "sweep",
          String.format(
              Locale.ROOT,
              "has %,d points, every combination of its lists; the limit is %,d",
              count,
              MAX_POINTS));
    }
    List<SweepPoint> points = new ArrayList<>();
    combine(List.copyOf(axes.keySet()), Map.of(), ConfigFactory.empty(), points);
    return points;
  }

  private void combine(
      List<String> left, Map<String, String> values, Config settings, List<SweepPoint> points) {
    if (left.isEmpty()) {
      points.add(new SweepPoint(values, loader.load(settings)));
      return;
    }
    requireNonNull(axes.get(left.get(0)))
        .forEach(
            (label, item) -> {
              Map<String, String> more = new LinkedHashMap<>(values);
              more.put(left.get(0), label);
              combine(left.subList(1, left.size()), more, item.withFallback(settings), points);
            });
  }

  /** The keys lead to the value as they were written, so one in quotes may hold dots. */
  private void collect(List<String> keys, ConfigValue value) {
    if (value instanceof ConfigObject section) {
      for (Map.Entry<String, ConfigValue> entry : Keys.inOrder(section)) {
        collect(Stream.concat(keys.stream(), Stream.of(entry.getKey())).toList(), entry.getValue());
      }
      return;
    }
    List<String> path =
        keys.stream().skip(1).flatMap(key -> Stream.of(key.split("\\.", -1))).toList();
    String axis = String.join(".", path);
    if (!(value instanceof ConfigList items)) {
      throw Keys.error(value, "sweep." + axis + " must be a list of values, such as [8, 16]");
    }
    if (items.isEmpty() || axes.containsKey(axis)) {
      throw Keys.error(
          value, "sweep." + axis + (items.isEmpty() ? " is empty" : " is given twice"));
    }
    boolean fromFile = !loader.isFlagged(ConfigUtil.joinPath(keys));
    boolean ofCases = items.get(0) instanceof ConfigObject;
    // Flags override files, so a flag pins a key that a file sweeps.
    if (!ofCases && fromFile && loader.isFlagged(ConfigUtil.joinPath(path))) {
      return;
    }
    Map<String, Config> settings = new LinkedHashMap<>();
    for (ConfigValue item : items) {
      String label =
          ofCases ? nameOfCase(axis, item) : Keys.scalar("an item of sweep." + axis, item);
      Config setting =
          ofCases ? settingsOfCase(item, fromFile) : item.atPath(ConfigUtil.joinPath(path));
      checkSweepable(setting);
      if (settings.put(label, setting) != null) {
        throw Keys.error(item, "sweep." + axis + " has '" + label + "' twice");
      }
    }
    axes.put(axis, settings);
  }

  private static String nameOfCase(String axis, ConfigValue item) {
    if (!(item instanceof ConfigObject object) || !object.containsKey(CASE_NAME)) {
      throw Keys.error(
          item,
          "each case of sweep."
              + axis
              + " needs a name, as in { name = off, l2.prefetcher = none }");
    }
    return Keys.label("a case", requireNonNull(object.get(CASE_NAME)));
  }

  private Config settingsOfCase(ConfigValue item, boolean fromFile) {
    Config settings = ((ConfigObject) item).withoutKey(CASE_NAME).toConfig();
    for (Map.Entry<String, ConfigValue> entry : settings.entrySet()) {
      settings =
          fromFile && loader.isFlagged(entry.getKey())
              ? settings.withoutPath(entry.getKey())
              : settings;
    }
    return settings;
  }

  private void checkSweepable(Config setting) {
    for (Map.Entry<String, ConfigValue> entry : setting.entrySet()) {
      String key = entry.getKey();
      String section = ConfigUtil.splitPath(key).get(0);
      if (FIXED.contains(section)) {
        throw Keys.error(
            entry.getValue(), section + " cannot be swept: it holds for the whole experiment");
      }
      if (section.equals("vars") && !base.root().toConfig().hasPath(key)) {
        throw Keys.error(
            entry.getValue(), "the sweep sets " + key + ", which the experiment does not define");
      }
    }
  }
}
