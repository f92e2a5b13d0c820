package llcsim.core.plugin;

import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import llcsim.api.Provider;
import llcsim.core.support.BadInputException;

/**
 * The parent of every plugin: it shows the JDK and {@code sim-api}, but none of llcsim's libraries.
 */
final class ApiOnlyLoader extends ClassLoader {
  static final ClassLoader INSTANCE = new ApiOnlyLoader();

  private ApiOnlyLoader() {
    super("llcsim-api", ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    // The platform loader would hand out any class of the boot layer, Guava's included.
    Class<?> type =
        name.startsWith("llcsim.api.")
            ? Provider.class.getClassLoader().loadClass(name)
            : super.loadClass(name, resolve);
    String module = Objects.requireNonNullElse(type.getModule().getName(), "");
    if (name.startsWith("llcsim.api.") || module.startsWith("java.") || module.startsWith("jdk.")) {
      return type;
    }
    throw new ClassNotFoundException(name);
  }

  static URL[] urlsOf(List<Path> paths) {
    URL[] urls = new URL[paths.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = paths.get(i).toUri().toURL();
      } catch (MalformedURLException e) {
        throw BadInputException.of(paths.get(i), e);
      }
    }
    return urls;
  }
}
