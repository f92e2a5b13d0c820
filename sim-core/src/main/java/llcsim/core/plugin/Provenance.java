package llcsim.core.plugin;

import llcsim.core.support.Checksums;

/**
 * Where a provider came from.
 *
 * @param location the plugin's path, or {@code built-in}
 * @param sha256 the checksum of its jar or sources, followed by its libraries
 */
public record Provenance(String location, String sha256) {
  private static final String BUILT_IN = "built-in";

  /** The provenance of a class that is part of llcsim. */
  public static Provenance builtIn(Class<?> type) {
    return new Provenance(BUILT_IN, Checksums.ofCode(type));
  }

  public boolean isBuiltIn() {
    return location.equals(BUILT_IN);
  }
}
