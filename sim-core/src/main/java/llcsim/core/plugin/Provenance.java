package llcsim.core.plugin;

import java.util.function.Supplier;
import llcsim.core.support.Checksums;

/** Where a provider came from. */
public final class Provenance {
  private static final String BUILT_IN = "built-in";

  private final String location;
  private final Supplier<String> sha256;

  public Provenance(String location, String sha256) {
    this(location, () -> sha256);
  }

  private Provenance(String location, Supplier<String> sha256) {
    this.location = location;
    this.sha256 = sha256;
  }

  /** The provenance of a class that is part of llcsim. Its jar is read only on demand. */
  public static Provenance builtIn(Class<?> type) {
    return new Provenance(BUILT_IN, () -> Checksums.ofCode(type));
  }

  /** The plugin's path, or {@code built-in}. */
  public String location() {
    return location;
  }

  /** The checksum of its jar or sources, followed by its libraries. */
  public String sha256() {
    return sha256.get();
  }

  public boolean isBuiltIn() {
    return location.equals(BUILT_IN);
  }
}
