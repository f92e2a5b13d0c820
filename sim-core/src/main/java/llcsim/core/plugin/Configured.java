package llcsim.core.plugin;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.Provider;
import llcsim.api.Settings;
import llcsim.api.UnsupportedConfigurationException;
import llcsim.core.config.Keys;
import llcsim.core.support.BadInputException;
import llcsim.core.support.PluginFailure;
import llcsim.core.support.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * A provider with a value for each of its parameters.
 *
 * @param values each parameter's checked value as text, in the provider's order
 */
public record Configured<P extends Provider>(
    Kind<P> kind, P provider, Provenance provenance, Map<String, String> values)
    implements Settings {

  /** The provider with its defaults. */
  public static <P extends Provider> Configured<P> of(
      Kind<P> kind, P provider, Provenance provenance) {
    Map<String, String> defaults = new LinkedHashMap<>();
    for (Parameter<?> parameter : provider.parameters()) {
      if (defaults.put(parameter.name(), parameter.defaultText()) != null) {
        throw new IllegalArgumentException(
            "it lists the parameter '" + parameter.name() + "' twice");
      }
    }
    return new Configured<>(kind, provider, provenance, Collections.unmodifiableMap(defaults));
  }

  /**
   * The same, with one parameter changed.
   *
   * @throws IllegalArgumentException if there is no such parameter or the value is not allowed
   */
  public Configured<P> with(String parameter, String value) {
    String key = kind.section() + "." + name() + "." + parameter;
    Parameter<?> declared =
        provider.parameters().stream()
            .filter(candidate -> candidate.name().equals(parameter))
            .findFirst()
            .orElseThrow(() -> unknownParameter(parameter));
    try {
      declared.parse(value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(key + " " + e.getMessage(), e);
    }
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(parameter, value);
    return new Configured<>(kind, provider, provenance, Collections.unmodifiableMap(changed));
  }

  /** The same, with the parameters of a section of the configuration changed. */
  public Configured<P> with(ConfigObject parameters) {
    Configured<P> changed = this;
    for (Map.Entry<String, ConfigValue> parameter : new TreeMap<>(parameters).entrySet()) {
      String value =
          Keys.scalar(
              kind.section() + "." + name() + "." + parameter.getKey(), parameter.getValue());
      try {
        changed = changed.with(parameter.getKey(), value);
      } catch (IllegalArgumentException e) {
        throw Keys.error(parameter.getValue(), String.valueOf(e.getMessage()));
      }
    }
    return changed;
  }

  public String name() {
    return provider.name();
  }

  /** As in "policy 'lru'". */
  public String title() {
    return kind.noun() + " '" + name() + "'";
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    String value = values.get(parameter.name());
    if (value == null) {
      throw new IllegalArgumentException(
          "the parameter '" + parameter.name() + "' is not listed in parameters()");
    }
    return parameter.parse(value);
  }

  /**
   * Calls the provider to make something for a cache. A refusal becomes bad input; anything else
   * that it throws becomes a {@link PluginFailure}.
   */
  public <T> T make(Geometry geometry, int cores, Function<P, @Nullable T> factory) {
    T made;
    try {
      made = factory.apply(provider);
    } catch (UnsupportedConfigurationException e) {
      throw new BadInputException(
          title()
              + " cannot run on a cache of "
              + geometry.sets()
              + " sets x "
              + geometry.ways()
              + " ways with "
              + cores
              + (cores == 1 ? " core: " : " cores: ")
              + e.getMessage(),
          e);
    } catch (Throwable thrown) {
      throw new PluginFailure(title(), "while being created", thrown);
    }
    if (made == null) {
      throw new PluginFailure(title() + " returned null from create()");
    }
    return made;
  }

  /** Everything that decides how it behaves; part of the stream cache's key. */
  @Override
  public String toString() {
    return title() + " " + provenance.sha256() + " " + values;
  }

  private IllegalArgumentException unknownParameter(String parameter) {
    String known = values.isEmpty() ? "none" : String.join(", ", values.keySet());
    return new IllegalArgumentException(
        title()
            + " has no parameter '"
            + parameter
            + "'"
            + Suggestions.didYouMean(parameter, values.keySet())
            + " (it has: "
            + known
            + ")");
  }
}
