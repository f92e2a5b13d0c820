package llcsim.distribution;

import static llcsim.distribution.Account.VERSION;
import static llcsim.distribution.Account.onPath;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fresh clone of the last commit, which its launcher builds. */
@Tag("acceptance")
class CloneTest {
  private static final String DOOMED_RESOURCE = "new-policy/services.template";

  @TempDir Path folder;

  @Test
  void itRunsTheQuickStartAndFollowsWhatAPullChanges() throws Exception {
    Path clone = folder.resolve("my clone");
    Path launcher = clone.resolve("llcsim");
    Account user = Account.in(folder.resolve("user"), Jdk.oldestSupported());
    Account builder = user.withMaven(Jdk.newest()).with("LLCSIM_CLASS_DATA", "off");
    builder.run(onPath("git"), "clone", "-q", "file://" + Account.CHECKOUT, clone).expectDone();
    String results = builder.shortQuickStart(launcher, clone);
    assertThat(clone.resolve("distribution/target")).doesNotExist();
    assertThat(clone.resolve("sim-api/target")).isDirectoryNotContaining("glob:**javadoc*");
    assertThat(builder.run(onPath("git"), "-C", clone, "status", "--porcelain").expectDone())
        .isEmpty();

    // Once built it needs no Maven, and a plugin's folder in the clone is not one of its sources.
    user = user.with("LLCSIM_CLASS_DATA", "off");
    user.run(launcher, "new-policy", clone.resolve("mine")).expectQuiet();
    assertThat(user.shortQuickStart(launcher, clone)).isEqualTo(results);

    pullARelease(clone);
    assertThat(user.run(launcher, "list").output()).contains("needs Maven");
    builder = builder.with("JAVA_HOME", Jdk.oldestSupported().home());
    assertThat(builder.run(launcher, "--version").expectQuiet()).endsWith("llcsim 99.0.0\n");
    assertThat(user.run(launcher, "list").expectQuiet())
        .contains("  hawkeye: ")
        .doesNotContain("  mockingjay: ");
    try (JarFile runner = new JarFile(clone.resolve("runner/target/runner.jar").toFile())) {
      assertThat(runner.getEntry(DOOMED_RESOURCE)).isNull();
    }
  }

  /** A new version with a dependency and a resource fewer, in files that look old. */
  private static void pullARelease(Path clone) throws IOException {
    Files.delete(clone.resolve("runner/src/main/resources/" + DOOMED_RESOURCE));
    try (Stream<Path> poms = Files.find(clone, 2, (path, file) -> path.endsWith("pom.xml"))) {
      for (Path pom : poms.toList()) {
        Files.writeString(
            pom,
            Files.readString(pom)
                .replaceFirst("<version>\\Q" + VERSION + "\\E<", "<version>99.0.0<")
                .replaceFirst("(?s)(policy-mockingjay</artifactId>.*?<scope>)runtime", "$1test"));
        Files.setLastModifiedTime(pom, FileTime.fromMillis(0));
      }
    }
  }
}
