package llcsim.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A new user: an empty home, one JDK, the shell's basic tools and no Maven on the PATH. */
final class Account {
  static final Path CHECKOUT = Path.of(System.getProperty("llcsim.home"));
  static final String VERSION = System.getProperty("llcsim.version");

  private static final List<String> TOOLS =
      List.of(
          "awk",
          "cksum",
          "find",
          "ls",
          "mkdir",
          "mktemp",
          "mv",
          "readlink",
          "rm",
          "rmdir",
          "sed",
          "sort");

  private final Path home;
  private final Map<String, String> environment;

  /** What a command printed, on both streams. */
  record Reply(int status, String output) {
    String expectDone() {
      assertThat(status).as(output).isZero();
      return output;
    }

    /** Done, without a warning from llcsim, a library or the JVM. */
    String expectQuiet() {
      assertThat(expectDone()).doesNotContainPattern("(?i)warning|\\[error|SLF4J|Exception");
      return output;
    }
  }

  private Account(Path home, Map<String, String> environment) {
    this.home = home;
    this.environment = environment;
  }

  static Account in(Path home, Jdk jdk) throws IOException {
    Path bin = Files.createDirectories(home.resolve("bin"));
    for (String tool : TOOLS) {
      Files.createSymbolicLink(bin.resolve(tool), onPath(tool));
    }
    Files.createSymbolicLink(bin.resolve("java"), jdk.home().resolve("bin/java"));
    return new Account(home, Map.of("HOME", home.toString(), "PATH", bin.toString()));
  }

  static Path onPath(String tool) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, tool))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError(tool + " is not on the PATH"));
  }

  Path home() {
    return home;
  }

  Account with(String variable, Object value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value.toString());
    return new Account(home, changed);
  }

  /** The same with Maven, whose local repository has this build's downloads but none of llcsim. */
  Account withMaven(Jdk jdk) throws IOException {
    Path repository = home.resolve("m2");
    if (Files.notExists(repository)) {
      Files.createDirectory(repository);
      try (Stream<Path> groups = Files.list(Path.of(System.getProperty("maven.local")))) {
        for (Path group : groups.filter(path -> !path.endsWith("llcsim")).toList()) {
          Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
        }
      }
    }
    Map<String, String> ordinary = new HashMap<>(System.getenv());
    ordinary.remove("XDG_CACHE_HOME");
    // The machine's own options may be how Maven reaches its repositories. The last -D wins.
    String options = ordinary.getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1";
    return new Account(home, ordinary)
        .with("JAVA_HOME", jdk.home())
        .with("MAVEN_OPTS", options + " -Dmaven.repo.local=" + repository);
  }

  /** Runs a command in the home folder. */
  Reply run(Object... command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(home, "output", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(home.toFile())
            .redirectInput(Redirect.from(new File("/dev/null")))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    // Java takes the home folder from the system's user database, not from HOME.
    builder.environment().put("XDG_CACHE_HOME", home.resolve(".cache").toString());
    int status = builder.start().waitFor();
    return new Reply(status, Files.readString(log));
  }

  /** Runs the quick start, and returns its results.csv. */
  String quickStart(Path launcher, Path llcsim, String... flags)
      throws IOException, InterruptedException {
    Path results = Files.createTempDirectory(home, "results");
    Stream<Object> command =
        Stream.of(launcher, "run", llcsim.resolve("conf/quickstart.conf"), "--out", results);
    assertThat(run(Stream.concat(command, Stream.of(flags)).toArray()).expectQuiet())
        .contains("Speedup over LRU", "flow+sphinx+bzip2+glpk");
    assertThat(results.resolve("report.html")).isNotEmptyFile();
    return Files.readString(results.resolve("results.csv"));
  }

  /** The same on a short window, in an LLC that is small enough to fill. */
  String shortQuickStart(Path launcher, Path llcsim) throws IOException, InterruptedException {
    return quickStart(
        launcher, llcsim, "--warmup=200000", "--measure=200000", "--set=llc.size-per-core=64KB");
  }
}
