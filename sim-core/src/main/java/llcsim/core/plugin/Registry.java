package llcsim.core.plugin;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import llcsim.api.Provider;
import llcsim.core.config.Keys;
import llcsim.core.support.BadInputException;
import llcsim.core.support.PluginFailure;
import llcsim.core.support.Suggestions;

/** The providers of one kind, by name. */
public final class Registry<P extends Provider> {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_+-]{0,63}");
  private static final Set<String> RESERVED = Set.of("auto", "none");

  private final Kind<P> kind;
  private final Map<String, Configured<P>> byName = new TreeMap<>();
  private final Map<String, String> aliases = new HashMap<>();

  Registry(Kind<P> kind) {
    this.kind = kind;
  }

  /** Whether a provider may have this name. */
  public static boolean isLegalName(String name) {
    return NAME.matcher(name).matches() && !RESERVED.contains(name);
  }

  public Kind<P> kind() {
    return kind;
  }

  /** All of them, by name. */
  public List<Configured<P>> all() {
    return List.copyOf(byName.values());
  }

  /** The provider of this name or alias, in any case. */
  public Optional<Configured<P>> find(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(byName.get(aliases.getOrDefault(lower, lower)));
  }

  /** The provider that the user named at {@code place}. */
  public Configured<P> get(String name, String place) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    place
                        + ": unknown "
                        + kind.noun()
                        + " '"
                        + name
                        + "'"
                        + Suggestions.didYouMean(name, byName.keySet())
                        + " (known: "
                        + String.join(", ", byName.keySet())
                        + ")"));
  }

  /** Adds the object if it is of this kind. */
  void offer(Provider candidate, Provenance provenance) {
    if (!kind.service().isInstance(candidate)) {
      return;
    }
    Configured<P> entry;
    List<String> names;
    try {
      entry = Configured.of(kind, kind.service().cast(candidate), provenance);
      names =
          Stream.concat(Stream.of(entry.name()), candidate.aliases().stream())
              .map(Objects::requireNonNull)
              .toList();
      requireNonNull(candidate.description(), "description() is null");
      requireNonNull(candidate.citation(), "citation() is null");
    } catch (Throwable thrown) {
      throw new BadInputException(
          provenance.location()
              + ": "
              + candidate.getClass().getName()
              + " cannot describe itself: "
              + PluginFailure.describe(thrown),
          thrown);
    }
    names.forEach(name -> checkFree(name, provenance));
    byName.put(entry.name(), entry);
    names.forEach(name -> aliases.put(name, entry.name()));
  }

  /** Applies this kind's section of the configuration. */
  void configure(Keys keys) {
    ConfigObject section = keys.root().toConfig().getObject(kind.section());
    for (Map.Entry<String, ConfigValue> named : new TreeMap<>(section).entrySet()) {
      Configured<P> entry = get(named.getKey(), Keys.place(named.getValue()));
      String prefix = kind.section() + "." + named.getKey();
      if (!(named.getValue() instanceof ConfigObject parameters)) {
        throw Keys.error(named.getValue(), prefix + " is a section; set " + prefix + ".PARAMETER");
      }
      new TreeMap<>(parameters)
          .entrySet()
          .forEach(parameter -> checkNotSetTwice(section, entry, named.getKey(), parameter));
      byName.put(entry.name(), entry.with(parameters));
    }
  }

  /** Two spellings of one name are two keys to HOCON, which then cannot say which came last. */
  private void checkNotSetTwice(
      ConfigObject section,
      Configured<P> entry,
      String spelling,
      Map.Entry<String, ConfigValue> parameter) {
    section.forEach(
        (other, value) -> {
          if (!other.equals(spelling)
              && find(other).filter(found -> found.name().equals(entry.name())).isPresent()
              && value instanceof ConfigObject parameters
              && parameters.containsKey(parameter.getKey())) {
            throw Keys.error(
                parameter.getValue(),
                "'"
                    + parameter.getKey()
                    + "' is set under both '"
                    + spelling
                    + "' and '"
                    + other
                    + "'; use one spelling");
          }
        });
  }

  private void checkFree(String name, Provenance provenance) {
    String prefix = provenance.location() + ": the " + kind.noun() + " name '" + name + "' ";
    if (!isLegalName(name)) {
      throw new BadInputException(
          prefix
              + "must start with a letter, hold only a-z, 0-9 and - _ +, and not be auto or none");
    }
    Optional<Provenance> owner = find(name).map(Configured::provenance);
    if (owner.isPresent()) {
      throw new BadInputException(
          prefix
              + "is already taken by "
              + (owner.get().isBuiltIn() ? "a built-in one" : owner.get().location()));
    }
  }
}
