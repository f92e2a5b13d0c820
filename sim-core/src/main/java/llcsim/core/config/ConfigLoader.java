package llcsim.core.config;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Suggestions;

/** Layers flags over files over {@code reference.conf}. Within each, what is added later wins. */
public final class ConfigLoader {
  static final String REFERENCE = "reference.conf";

  private static final int FORMAT_VERSION = 1;
  private static final Pattern LOOKS_LIKE_HOCON =
      Pattern.compile("(?s)[\\[{\"].*|.*\\$\\{.*|-?\\d{1,18}(\\.\\d+)?|true|false");

  /** Sections whose keys the reference cannot list. */
  private static final Set<String> OPEN_SECTIONS =
      Set.of("policies", "prefetchers", "formats", "vars", "variants", "sweep");

  private final Config reference = readReference();
  private final Map<String, List<ConfigValue>> appended = new HashMap<>();
  private final Set<String> sources = new LinkedHashSet<>();
  private Config files = reference;
  private Config flags = ConfigFactory.empty();

  /** Starts from the defaults. */
  public ConfigLoader() {}

  public ConfigLoader addFile(Path file) {
    files = ConfigLimits.guarded(file.toString(), () -> HoconFiles.parse(file).withFallback(files));
    sources.add(file.toString());
    return this;
  }

  /** Adds a {@code key=value} of {@code --set}. The value is HOCON, or else plain text. */
  public ConfigLoader set(String assignment) {
    String origin = "--set " + assignment;
    int equals = assignment.indexOf('=');
    if (equals < 1 || assignment.substring(equals + 1).isBlank()) {
      throw new BadInputException(origin + ": expected key=value");
    }
    String key =
        ConfigUtil.joinPath(
            assignment.substring(0, equals).strip().replace("\"", "").split("\\.", -1));
    String value = assignment.substring(equals + 1).strip();
    sources.add("--set");
    return LOOKS_LIKE_HOCON.matcher(value).matches()
        ? add("--set", () -> HoconFiles.parseFlag(key + " = " + value, origin))
        : add("--set", () -> ConfigValueFactory.fromAnyRef(value, origin).atPath(key));
  }

  /** Sets a key to text, or to a list, on behalf of a flag. */
  public ConfigLoader set(String key, Object value, String flag) {
    return add(flag, () -> ConfigValueFactory.fromAnyRef(value, flag).atPath(key));
  }

  /** Adds items to the list that the key otherwise has. */
  public ConfigLoader append(String key, List<String> items, String flag) {
    appended.put(key, ConfigValueFactory.fromIterable(items, flag));
    return this;
  }

  /** Gives a key its default again, unless a flag sets it. */
  public ConfigLoader discardFromFiles(String key) {
    files = reference.withOnlyPath(key).withFallback(files);
    return this;
  }

  /** Whether a flag sets the key. A value's origin cannot tell, as substitutions carry it along. */
  public boolean isFlagged(String key) {
    return sets(flags.root(), ConfigUtil.splitPath(key));
  }

  /** Resolves substitutions and refuses unknown keys. */
  public Keys load() {
    return load(ConfigFactory.empty());
  }

  /** The configuration at each point of its sweep. Without a sweep, there is one point. */
  public List<SweepPoint> points() {
    return new Sweep(this).points();
  }

  /** Substitutions follow the overrides. */
  Keys load(Config overrides) {
    Config resolved =
        ConfigLimits.resolve(
            String.join(", ", sources), () -> overrides.withFallback(flags).withFallback(files));
    Keys keys = new Keys(resolved, this::isFlagged);
    if (resolved.hasPath("format-version")
        && keys.integer("format-version", 1, Integer.MAX_VALUE) > FORMAT_VERSION) {
      throw keys.error(
          "format-version", "is newer than this llcsim, which reads version " + FORMAT_VERSION);
    }
    checkKeys("", resolved.root(), reference.resolve().root());
    for (Map.Entry<String, List<ConfigValue>> entry : appended.entrySet()) {
      List<ConfigValue> items =
          Stream.concat(keys.items(entry.getKey()).stream(), entry.getValue().stream()).toList();
      resolved = resolved.withValue(entry.getKey(), ConfigValueFactory.fromIterable(items));
    }
    return new Keys(resolved, this::isFlagged);
  }

  /** Unlike {@code hasPath}, it works before substitutions are resolved. */
  private static boolean sets(ConfigValue value, List<String> path) {
    if (path.isEmpty() || !(value instanceof ConfigObject section)) {
      return true;
    }
    return section.keySet().contains(path.get(0))
        && sets(requireNonNull(section.get(path.get(0))), path.subList(1, path.size()));
  }

  private ConfigLoader add(String flag, Supplier<Config> layer) {
    flags = ConfigLimits.guarded(flag, () -> layer.get().withFallback(flags));
    return this;
  }

  private void checkKeys(String prefix, ConfigObject actual, ConfigObject known) {
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(actual).entrySet()) {
      String key = prefix + entry.getKey();
      ConfigValue value = entry.getValue();
      ConfigValue expected = known.get(entry.getKey());
      if (expected == null) {
        throw unknownKey(key, value);
      }
      if (value.valueType() == ConfigValueType.NULL) {
        throw Keys.error(value, key + " needs a value, not null");
      }
      if (expected instanceof ConfigObject section
          && !(key.equals("sweep") && Sweep.isNone(value))) {
        if (!(value instanceof ConfigObject given)) {
          throw Keys.error(
              value, key + " is a section, not a value; set a key in it" + exampleIn(key, section));
        }
        if (!OPEN_SECTIONS.contains(key)) {
          checkKeys(key + ".", given, section);
        }
      }
    }
  }

  private static String exampleIn(String key, ConfigObject section) {
    return section.isEmpty()
        ? ""
        : ": " + key + "." + String.join(", " + key + ".", new TreeSet<>(section.keySet()));
  }

  private BadInputException unknownKey(String key, ConfigValue value) {
    if (value instanceof ConfigObject section && !section.isEmpty()) {
      String first = Collections.min(section.keySet());
      return unknownKey(key + "." + first, requireNonNull(section.get(first)));
    }
    Set<String> known = new TreeSet<>();
    reference.resolve().entrySet().forEach(entry -> known.add(entry.getKey().replace("\"", "")));
    int dot = key.indexOf('.');
    if (dot > 0) {
      OPEN_SECTIONS.forEach(section -> known.add(section + key.substring(dot)));
    }
    // llc.size is nearer to l1d.size by its letters, but means llc.size-per-core.
    List<String> longer = known.stream().filter(name -> name.startsWith(key + "-")).toList();
    return Keys.error(
        value,
        "unknown key '"
            + key
            + "'"
            + Suggestions.didYouMean(key, longer.isEmpty() ? known : longer));
  }

  private static Config readReference() {
    try (InputStream in = requireNonNull(ConfigLoader.class.getResourceAsStream("/" + REFERENCE))) {
      return ConfigFactory.parseString(
          new String(in.readAllBytes(), StandardCharsets.UTF_8),
          ConfigParseOptions.defaults().setOriginDescription(REFERENCE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
