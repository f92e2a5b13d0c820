package llcsim.distribution;

import static llcsim.distribution.Account.VERSION;
import static llcsim.distribution.Account.onPath;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive that {@code mvn package} made, used as its users would. */
@Tag("acceptance")
class ArchiveTest {
  private static Path llcsim;
  private static Path launcher;

  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path shared) throws Exception {
    llcsim = unpackInto(shared.resolve("the lab's $tools & more"));
    launcher = llcsim.resolve("bin/llcsim");
  }

  @Test
  void theQuickStartRunsThroughLinksWithOnlyAJdk() throws Exception {
    Account user = Account.in(folder, Jdk.oldestSupported());
    Files.createSymbolicLink(folder.resolve("current"), llcsim);
    Path link =
        Files.createSymbolicLink(folder.resolve("bin/llcsim"), Path.of("../current/bin/llcsim"));
    String results = user.quickStart(link, llcsim);
    assertThat(results).contains("flow,ehc,", "flow+sphinx+bzip2+glpk,hawkeye,");
    assertThat(user.with("LLCSIM_JAVA_OPTS", "-XshowSettings:properties").run(link, "-V").output())
        .contains("llcsim.launcher = " + launcher.toRealPath() + "\n");
  }

  @Test
  void bothJdksGiveTheSameResultsAndNoWarning() throws Exception {
    List<String> results = new ArrayList<>();
    for (Jdk jdk : List.of(Jdk.oldestSupported(), Jdk.newest())) {
      Account user = Account.in(folder.resolve("user" + results.size()), jdk);
      results.add(user.shortQuickStart(launcher, llcsim));
      // Picocli loads this class, and the JDK's own class data lacks it.
      assertThat(loadedClasses(user, launcher))
          .contains("java.time.MonthDay source: shared objects file");

      // Zstandard is native code, and the metrics bring a server and more libraries.
      user.run(
              launcher,
              "convert",
              llcsim.resolve("samples/flow.champsimtrace.xz"),
              "flow.champsimtrace.zst",
              "--take=200000")
          .expectQuiet();
      assertThat(
              user.run(
                      launcher,
                      "run",
                      "--trace=flow.champsimtrace.zst",
                      "--policy=lru",
                      "--set=llc.size-per-core=64KB",
                      "--metrics=0")
                  .expectQuiet())
          .contains("/metrics", "MPKI");
    }
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  @Test
  void manyJobsStartAtOnceFromAReadOnlyInstall() throws Exception {
    Path readOnly = unpackInto(folder.resolve("opt"));
    Account user = Account.in(folder.resolve("user"), Jdk.oldestSupported());
    user.run(onPath("chmod"), "-R", "a-w", readOnly).expectDone();
    List<Object> command = new ArrayList<>();
    if (Files.isWritable(readOnly)) {
      // Root obeys file modes only without this capability.
      command.addAll(
          List.of(onPath("setpriv"), "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
    }
    command.addAll(List.of(readOnly.resolve("bin/llcsim"), "--version"));
    Callable<String> start = () -> user.run(command.toArray()).expectDone();
    String version = "llcsim " + VERSION + "\n";
    ExecutorService jobs = Executors.newCachedThreadPool();
    for (Future<String> job : jobs.invokeAll(Collections.nCopies(4, start))) {
      assertThat(job.get()).isEqualTo(version);
    }
    jobs.shutdown();
    assertThat(readOnly.resolve("class-data")).doesNotExist();
    List<Path> made = filesIn(user.home().resolve(".cache"));
    assertThat(made).hasSize(1);
    assertThat(loadedClasses(user, command.toArray()))
        .contains("llcsim.runner.cli.Main source: shared objects file");

    Files.delete(made.get(0));
    Files.writeString(made.get(0), "damaged");
    assertThat(start.call()).isEqualTo(version);

    // A cache folder that cannot be made.
    user.run("/bin/sh", "-c", "rm -r .cache && : >.cache").expectDone();
    assertThat(start.call()).isEqualTo(version);
  }

  @Test
  void aNewPolicyRunsAsSourceAndBuildsWithTheArchivesRepository() throws Exception {
    Jdk jdk = Jdk.oldestSupported();
    Account user = Account.in(folder, jdk);
    String advice = user.run(launcher, "new-policy", "mine").expectQuiet();
    String command =
        advice.lines().filter(line -> line.contains("--plugins")).findAny().orElseThrow();
    assertThat(user.run("/bin/sh", "-c", command + " --warmup 1000 --measure 1000").expectDone())
        .containsPattern("hawkeye +mine +min");
    // Without -ntp, a download of SLF4J would be taken for one of its warnings.
    assertThat(
            user.withMaven(jdk)
                .run(onPath("mvn"), "-B", "-ntp", "-f", "mine", "package")
                .expectQuiet())
        .containsPattern("Tests run: [1-9]\\d*, Failures: 0");
    assertThat(user.run(launcher, "list", "--plugins", "mine/target/mine.jar").expectQuiet())
        .contains("from: mine/target/mine.jar");
  }

  @ParameterizedTest
  @CsvSource({
    "new-,new-policy",
    "run --war,--warmup",
    "run --policy ehc,ehc ehc-region",
    "list --plu,--plugins"
  })
  void bashCompletes(String typed, String expected) throws Exception {
    String script =
        """
        source "$0"
        read -ra COMP_WORDS <<<"llcsim $1"
        COMP_LINE="llcsim $1" COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        [[ $(complete -p llcsim) =~ -F\\ ([^ ]+) ]] && "${BASH_REMATCH[1]}" 2>/dev/null
        echo ${COMPREPLY[*]}
        """;
    assertThat(
            Account.in(folder, Jdk.newest())
                .run(onPath("bash"), "-c", script, llcsim.resolve("completion/llcsim.bash"), typed)
                .expectDone())
        .isEqualTo(expected + "\n");
  }

  @ParameterizedTest
  @CsvSource({"sim-api,PolicyFactory", "sim-testkit,PolicyContract"})
  void pluginAuthorsGetSourcesAndJavadoc(String module, String type) throws IOException {
    Path stem = llcsim.resolve("repository/llcsim/%1$s/%2$s/%1$s-%2$s".formatted(module, VERSION));
    try (JarFile sources = new JarFile(stem + "-sources.jar");
        JarFile javadoc = new JarFile(stem + "-javadoc.jar")) {
      assertThat(sources.stream()).anyMatch(entry -> entry.getName().endsWith(type + ".java"));
      assertThat(javadoc.stream()).anyMatch(entry -> entry.getName().endsWith(type + ".html"));
    }
  }

  @Test
  void itHoldsEveryPresetAndNamesEveryLibrary() throws IOException {
    Path presets = Account.CHECKOUT.resolve("conf");
    for (Path preset : filesIn(presets)) {
      Path copy = llcsim.resolve("conf").resolve(presets.relativize(preset));
      assertThat(copy).hasSameBinaryContentAs(preset);
      assertThat(Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)).isTrue();
    }
    String notices = Files.readString(llcsim.resolve("THIRD-PARTY.txt"));
    assertThat(filesIn(llcsim.resolve("lib")))
        .map(jar -> jar.getFileName().toString().replace(".jar", ""))
        .filteredOn(name -> Files.notExists(Account.CHECKOUT.resolve(name + "/pom.xml")))
        .contains("guice")
        .allSatisfy(name -> assertThat(notices).containsPattern(":" + name + ":.*\n    \\S"));
  }

  @Test
  void aMissingOrOldJavaIsNamed() throws Exception {
    Account user = Account.in(folder, Jdk.newest()).with("JAVA_HOME", folder.resolve("jdk"));
    assertThat(user.run(launcher, "list").output()).contains("JDK 17", "jdk/bin/java does not run");
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk full version \"11.0.2+9\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Account.Reply reply = user.run(launcher, "list");
    assertThat(reply.output()).contains("JDK 17", "is version 11.0.2+9");
    assertThat(reply.status()).isEqualTo(2);
  }

  private static String loadedClasses(Account user, Object... command) throws Exception {
    return user.with("LLCSIM_JAVA_OPTS", "-Xlog:class+load").run(command).output();
  }

  private static List<Path> filesIn(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }

  private static Path unpackInto(Path place) throws Exception {
    Path archive = Account.CHECKOUT.resolve("distribution/target/llcsim-" + VERSION + ".tar.gz");
    assertThat(archive).as("the archive that 'mvn package' makes").exists();
    Process tar =
        new ProcessBuilder("tar", "-xzf", archive.toString())
            .directory(Files.createDirectories(place).toFile())
            .start();
    assertThat(tar.waitFor()).isZero();
    return place.resolve("llcsim-" + VERSION);
  }
}
