package llcsim.runner.experiment;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.config.Keys;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;

/**
 * A policy with its parameters.
 *
 * @param variant the name of that parameter set, or empty for the policy as configured
 */
public record Contender(Configured<PolicyFactory> policy, String variant) {
  /** The policies that the experiment compares, each followed by its variants. */
  static List<Contender> read(Keys keys, Catalog catalog) {
    List<Configured<PolicyFactory>> policies =
        keys.items("policy").stream()
            .flatMap(
                item ->
                    Keys.names("a policy", item).stream()
                        .map(name -> catalog.policies().get(name, Keys.place(item))))
            .toList();
    if (policies.isEmpty()) {
      throw keys.error("policy", "names no policy");
    }
    Map<String, Map<String, Contender>> byPolicy = new LinkedHashMap<>();
    policies.forEach(
        policy ->
            byPolicy.put(
                policy.name(), new LinkedHashMap<>(Map.of("", new Contender(policy, "")))));
    for (Map.Entry<String, ConfigValue> entry :
        Keys.inOrder(keys.root().toConfig().getObject("variants"))) {
      Configured<PolicyFactory> policy =
          catalog.policies().get(entry.getKey(), Keys.place(entry.getValue()));
      List<Contender> variants = variants(policy, entry.getValue());
      Map<String, Contender> listed = byPolicy.get(policy.name());
      if (listed != null) {
        variants.forEach(variant -> listed.put(variant.variant(), variant));
      } else if (!keys.isFlagged("policy")
          || keys.isFlagged(ConfigUtil.joinPath("variants", entry.getKey()))) {
        throw Keys.error(
            entry.getValue(),
            "there are variants of " + policy.title() + ", but the key 'policy' does not list it");
      }
    }
    return byPolicy.values().stream().flatMap(variants -> variants.values().stream()).toList();
  }

  /** As in {@code ehc} or {@code ehc[always]}. */
  public String label() {
    return policy.name() + (variant.isEmpty() ? "" : "[" + variant + "]");
  }

  private static List<Contender> variants(Configured<PolicyFactory> policy, ConfigValue section) {
    String example = "; write variants." + policy.name() + ".NAME { PARAMETER = VALUE }";
    if (!(section instanceof ConfigObject named)) {
      throw Keys.error(section, "variants." + policy.name() + " is a section" + example);
    }
    List<Contender> variants = new ArrayList<>();
    for (Map.Entry<String, ConfigValue> variant : Keys.inOrder(named)) {
      if (!(variant.getValue() instanceof ConfigObject parameters) || variant.getKey().isBlank()) {
        throw Keys.error(
            variant.getValue(),
            "'" + variant.getKey() + "' is not a named set of parameters" + example);
      }
      variants.add(new Contender(policy.with(parameters), variant.getKey()));
    }
    return variants;
  }
}
