package llcsim.distribution;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** A JDK that is installed beside the one that runs the tests. */
record Jdk(Path home, int feature) {
  static Jdk oldestSupported() {
    return installed().stream()
        .filter(jdk -> jdk.feature == 17)
        .findFirst()
        .orElseThrow(() -> new AssertionError("JDK 17 is not installed"));
  }

  static Jdk newest() {
    return installed().stream().max(Comparator.comparingInt(Jdk::feature)).orElseThrow();
  }

  private static List<Jdk> installed() {
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      return homes
          .filter(home -> Files.isExecutable(home.resolve("bin/javac")))
          .filter(home -> Files.exists(home.resolve("release")))
          .map(Jdk::at)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Jdk at(Path home) {
    try (Reader in = Files.newBufferedReader(home.resolve("release"))) {
      Properties release = new Properties();
      release.load(in);
      return new Jdk(home, Integer.parseInt(release.getProperty("JAVA_VERSION").split("\\D")[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
