package llcsim.core.distil;

import java.nio.file.Path;
import java.util.Objects;
import llcsim.core.config.Keys;

/**
 * Where distilled traces are kept.
 *
 * @param limit the most bytes that they may take
 */
public record CacheSettings(Path folder, long limit) {
  public static CacheSettings read(Keys keys) {
    return new CacheSettings(
        keys.isAuto("cache") ? usersCache() : keys.path("cache"),
        keys.size("cache-limit", 0, 1L << 60));
  }

  private static Path usersCache() {
    String caches = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return (caches.isEmpty() ? Path.of(home, ".cache") : Path.of(caches)).resolve("llcsim");
  }
}
