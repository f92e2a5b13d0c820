package llcsim.core.config;

import java.util.Map;

/**
 * One combination of a sweep's values, and the configuration with them applied.
 *
 * @param values the value of each swept key, or the name of each axis's case, in the sweep's order
 */
public record SweepPoint(Map<String, String> values, Keys keys) {}
